import type { CreateTableBuilder, Kysely } from 'kysely';

type Table = CreateTableBuilder<string, string>;

/** For a migration: a table with an id, an owner, times, search text and the paging index. */
export async function createResourceTable(
  db: Kysely<unknown>,
  name: string,
  addFields: (table: Table) => Table,
): Promise<void> {
  // Apps' released migrations call this, so what it makes can never change.
  const table = db.schema
    .createTable(name)
    .addColumn('id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('userId', 'text', (column) =>
      column.notNull().references('user.id').onDelete('cascade'),
    )
    .addColumn('searchText', 'text', (column) => column.notNull())
    .addColumn('createdAt', 'text', (column) => column.notNull())
    .addColumn('updatedAt', 'text', (column) => column.notNull());
  await addFields(table).execute();

  await db.schema
    .createIndex(`${name}_newest_idx`)
    .on(name)
    .columns(['userId', 'createdAt', 'id'])
    .execute();
}
