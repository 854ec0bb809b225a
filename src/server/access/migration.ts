import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const partOf = (table: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(`${table}.id`).onDelete('cascade');

export async function accessMigration(db: Kysely<unknown>): Promise<void> {
  const table = (name: string) =>
    db.schema.createTable(name).addColumn('id', 'text', (column) => column.notNull().primaryKey());
  const index = (name: string, ...columns: string[]) =>
    db.schema.createIndex(`${name}_${columns[0]}_idx`).on(name).columns(columns).execute();

  await db.schema
    .alterTable('user')
    .addColumn('role', 'text', (column) => column.notNull().defaultTo('user'))
    .execute();
  for (const column of ['plan', 'bannedAt', 'banReason']) {
    await db.schema.alterTable('user').addColumn(column, 'text').execute();
  }
  await index('user', 'role');
  await index('user', 'createdAt', 'id');

  await table('keelsonOrganization')
    .addColumn('name', 'text', required)
    .addColumn('plan', 'text')
    .addColumn('createdAt', 'text', required)
    .execute();
  await index('keelsonOrganization', 'createdAt', 'id');

  // No foreign key: it counts only when joined to a membership, so a stale value grants nothing.
  await db.schema.alterTable('session').addColumn('activeOrganizationId', 'text').execute();

  await table('keelsonMember')
    .addColumn('organizationId', 'text', partOf('keelsonOrganization'))
    .addColumn('userId', 'text', partOf('user'))
    .addColumn('role', 'text', required)
    .addColumn('createdAt', 'text', required)
    .addUniqueConstraint('keelsonMember_once', ['organizationId', 'userId'])
    .execute();
  await index('keelsonMember', 'userId');

  await table('keelsonInvitation')
    .addColumn('organizationId', 'text', partOf('keelsonOrganization'))
    .addColumn('inviterId', 'text', partOf('keelsonMember'))
    .addColumn('email', 'text', required)
    .addColumn('role', 'text', required)
    .addColumn('expiresAt', 'text', required)
    .addUniqueConstraint('keelsonInvitation_once', ['organizationId', 'email'])
    .execute();
  await index('keelsonInvitation', 'email');
  await index('keelsonInvitation', 'inviterId');

  await table('keelsonSigningKey')
    .addColumn('publicKey', 'text', required)
    .addColumn('privateKey', 'text', required)
    .addColumn('alg', 'text')
    .addColumn('crv', 'text')
    .addColumn('createdAt', 'timestamptz', required)
    .addColumn('expiresAt', 'timestamptz')
    .execute();
}
