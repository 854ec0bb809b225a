import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const unique = (column: ColumnDefinitionBuilder) => column.notNull().unique();
const owner = (column: ColumnDefinitionBuilder) =>
  column.notNull().references('user.id').onDelete('cascade');

export async function createAccounts(db: Kysely<unknown>): Promise<void> {
  const betterAuthTable = (name: string) =>
    db.schema
      .createTable(name)
      .addColumn('id', 'text', (column) => column.notNull().primaryKey())
      .addColumn('createdAt', 'timestamptz', required)
      .addColumn('updatedAt', 'timestamptz', required);
  const index = (table: string, column: string) =>
    db.schema.createIndex(`${table}_${column}_idx`).on(table).column(column).execute();

  await betterAuthTable('user')
    .addColumn('name', 'text', required)
    .addColumn('email', 'text', unique)
    .addColumn('emailVerified', 'boolean', required)
    .addColumn('image', 'text')
    .execute();

  await betterAuthTable('session')
    .addColumn('userId', 'text', owner)
    .addColumn('token', 'text', unique)
    .addColumn('expiresAt', 'timestamptz', required)
    .addColumn('ipAddress', 'text')
    .addColumn('userAgent', 'text')
    .execute();
  await index('session', 'userId');

  await betterAuthTable('account')
    .addColumn('userId', 'text', owner)
    .addColumn('accountId', 'text', required)
    .addColumn('providerId', 'text', required)
    .addColumn('password', 'text')
    .addColumn('accessToken', 'text')
    .addColumn('refreshToken', 'text')
    .addColumn('idToken', 'text')
    .addColumn('accessTokenExpiresAt', 'timestamptz')
    .addColumn('refreshTokenExpiresAt', 'timestamptz')
    .addColumn('scope', 'text')
    .execute();
  await index('account', 'userId');

  await betterAuthTable('verification')
    .addColumn('identifier', 'text', required)
    .addColumn('value', 'text', required)
    .addColumn('expiresAt', 'timestamptz', required)
    .execute();
  await index('verification', 'identifier');

  await db.schema
    .createTable('keelsonSignUp')
    .addColumn('userId', 'text', owner)
    .addColumn('passwordDigest', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('openedAccount', 'integer', required)
    .addPrimaryKeyConstraint('keelsonSignUp_pkey', ['userId', 'passwordDigest'])
    .execute();
}
