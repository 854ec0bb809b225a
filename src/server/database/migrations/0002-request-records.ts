import type { Kysely } from 'kysely';

export async function createRequestRecords(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('keelsonRateLimit')
    .addColumn('key', 'text', (column) => column.notNull().primaryKey())
    .addColumn('count', 'integer', (column) => column.notNull())
    .addColumn('expiresAt', 'text', (column) => column.notNull())
    .execute();

  await db.schema
    .createTable('keelsonIdempotencyKey')
    .addColumn('userId', 'text', (column) =>
      column.notNull().references('user.id').onDelete('cascade'),
    )
    .addColumn('key', 'text', (column) => column.notNull())
    .addColumn('fingerprint', 'text', (column) => column.notNull())
    .addColumn('reply', 'text')
    .addColumn('expiresAt', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('keelsonIdempotencyKey_pkey', ['userId', 'key'])
    .execute();

  await db.schema
    .createIndex('keelsonIdempotencyKey_expiresAt_idx')
    .on('keelsonIdempotencyKey')
    .column('expiresAt')
    .execute();
}
