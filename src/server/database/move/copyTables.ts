import { sql, type Kysely, type TableMetadata } from 'kysely';

import { CommandError, messageOf } from '../../process/CommandError.ts';

type Row = Record<string, unknown>;
export type AnyDatabase = Kysely<Record<string, Row>>;

/** PostgreSQL takes 65,535 parameters in a statement. */
const VALUES_A_STATEMENT = 10_000;

async function copyRows(source: AnyDatabase, target: AnyDatabase, table: string): Promise<number> {
  // This leaves out generated columns, which can't be written.
  const listed = sql<{ name: string }>`select name from pragma_table_info(${table})`;
  const columns = (await listed.execute(source)).rows.map(({ name }) => name);
  const batch: Row[] = [];
  let count = 0;
  async function flush() {
    if (batch.length > 0) await target.insertInto(table).values(batch.splice(0)).execute();
  }

  for await (const row of source.selectFrom(table).select(columns).stream()) {
    count += 1;
    if (batch.push(row) * columns.length >= VALUES_A_STATEMENT) await flush();
  }
  await flush();
  return count;
}

/** Rows came with their own numbers, which the table's counters haven't seen. */
async function advanceCounters(target: AnyDatabase, { name, columns }: TableMetadata) {
  for (const column of columns.filter(({ isAutoIncrementing }) => isAutoIncrementing)) {
    await sql`select setval(pg_get_serial_sequence(quote_ident(${name}), ${column.name}),
      max(${sql.id(column.name)})) from ${sql.id(name)}`.execute(target);
  }
}

/** Checks foreign keys after the work, so that neither tables nor rows need an order. */
async function withKeysDeferred(target: AnyDatabase, work: () => Promise<void>): Promise<void> {
  const { rows: keys } = await sql<{ table: string; name: string }>`
    select relname as "table", conname as name
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and not condeferrable and pg_table_is_visible(conrelid)`.execute(target);
  async function alterKeys(mode: 'deferrable' | 'not deferrable') {
    for (const { table, name } of keys) {
      const change = sql`alter constraint ${sql.id(name)} ${sql.raw(mode)}`;
      await sql`alter table ${sql.id(table)} ${change}`.execute(target);
    }
  }

  await alterKeys('deferrable');
  await sql`set constraints all deferred`.execute(target);
  await work();
  await sql`set constraints all immediate`.execute(target);
  await alterKeys('not deferrable');
}

/** Fills the target's tables from the source's, and gives the number of rows in each. */
export async function copyTables(
  source: AnyDatabase,
  target: AnyDatabase,
  tables: TableMetadata[],
): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  // Rows that migrations have just inserted are in the source too, perhaps changed since.
  await sql`truncate ${sql.join(tables.map(({ name }) => sql.id(name)))}`.execute(target);
  await withKeysDeferred(target, async () => {
    for (const table of tables) {
      try {
        counts.set(table.name, await copyRows(source, target, table.name));
        await advanceCounters(target, table);
      } catch (error) {
        throw new CommandError(
          `The table "${table.name}" could not be copied, so nothing was: ${messageOf(error)}`,
        );
      }
    }
  });
  return counts;
}
