import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const primary = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const unique = (column: ColumnDefinitionBuilder) => column.notNull().unique();
const owner = (column: ColumnDefinitionBuilder) => column.references('user.id').onDelete('cascade');

export async function createSignInMethods(db: Kysely<unknown>): Promise<void> {
  const index = (table: string, ...columns: string[]) =>
    db.schema
      .createIndex(`${table}_${columns.join('_')}_idx`)
      .on(table)
      .columns(columns);
  const ownedTable = (name: string) =>
    db.schema.createTable(name).addColumn('userId', 'text', (column) => owner(column).notNull());

  for (const column of ['username', 'phoneNumber']) {
    await db.schema.alterTable('user').addColumn(column, 'text').execute();
    await index('user', column).unique().execute();
  }
  await db.schema.alterTable('account').addColumn('label', 'text').execute();
  await index('account', 'providerId', 'accountId').unique().execute();

  await db.schema
    .createTable('keelsonToken')
    .addColumn('key', 'text', primary)
    .addColumn('userId', 'text', owner)
    .addColumn('content', 'text', required)
    .addColumn('expiresAt', 'text', required)
    .execute();
  await index('keelsonToken', 'userId').execute();

  await db.schema
    .createTable('keelsonCode')
    .addColumn('key', 'text', primary)
    .addColumn('userId', 'text', owner)
    .addColumn('digest', 'text', required)
    .addColumn('guesses', 'integer', required)
    .addColumn('expiresAt', 'text', required)
    .execute();
  await index('keelsonCode', 'userId').execute();

  await ownedTable('keelsonDisconnection')
    .addColumn('providerId', 'text', required)
    .addPrimaryKeyConstraint('keelsonDisconnection_pkey', ['userId', 'providerId'])
    .execute();

  await ownedTable('keelsonSecondFactor')
    .addColumn('strategy', 'text', required)
    .addColumn('secret', 'text')
    .addColumn('lastStep', 'integer', required)
    .addPrimaryKeyConstraint('keelsonSecondFactor_pkey', ['userId', 'strategy'])
    .execute();

  await ownedTable('keelsonBackupCode')
    .addColumn('digest', 'text', required)
    .addPrimaryKeyConstraint('keelsonBackupCode_pkey', ['userId', 'digest'])
    .execute();

  await ownedTable('keelsonPasskey')
    .addColumn('id', 'text', primary)
    .addColumn('name', 'text', required)
    .addColumn('publicKey', 'text', required)
    .addColumn('counter', 'bigint', required)
    .addColumn('createdAt', 'text', required)
    .execute();
  await index('keelsonPasskey', 'userId').execute();

  await ownedTable('keelsonPicture')
    .addColumn('id', 'text', unique)
    .addColumn('mediaType', 'text', required)
    .addColumn('base64', 'text', required)
    .addPrimaryKeyConstraint('keelsonPicture_pkey', ['userId'])
    .execute();
}
