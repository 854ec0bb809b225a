import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function pushMigration(db: Kysely<unknown>): Promise<void> {
  const table = (name: string) =>
    db.schema.createTable(name).addColumn('id', 'text', (column) => column.notNull().primaryKey());
  const index = (name: string, column: string) =>
    db.schema.createIndex(`${name}_${column}_idx`).on(name).column(column).execute();

  await table('keelsonPushToken')
    .addColumn('token', 'text', (column) => column.notNull().unique())
    .addColumn('userId', 'text', (column) =>
      column.notNull().references('user.id').onDelete('cascade'),
    )
    .addColumn('sessionId', 'text', required)
    .addColumn('localSessionId', 'text', (column) =>
      column.references('session.id').onDelete('cascade'),
    )
    .addColumn('registeredAt', 'text', required)
    .execute();
  await index('keelsonPushToken', 'userId');
  await index('keelsonPushToken', 'localSessionId');

  // No foreign key to the token: a sign-out at that moment would fail the app's own transaction.
  await table('keelsonPushMessage')
    .addColumn('tokenId', 'text', required)
    .addColumn('content', 'text')
    .addColumn('receiptId', 'text')
    .addColumn('attempts', 'integer', required)
    .addColumn('dueAt', 'text', required)
    .addColumn('expiresAt', 'text', required)
    .execute();
  await index('keelsonPushMessage', 'dueAt');
}
