import type { Kysely } from 'kysely';

export async function createSecrets(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('keelsonSecret')
    .addColumn('name', 'text', (column) => column.notNull().primaryKey())
    .addColumn('value', 'text', (column) => column.notNull())
    .execute();
}
