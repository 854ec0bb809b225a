import { randomUUID } from 'node:crypto';
import * as z from 'zod';

import { inTransaction } from '../database/inTransaction.ts';
import { readCompiled } from '../database/readCompiled.ts';
import type { Database } from '../database/tables.ts';
import { ApiError } from '../http/ApiError.ts';
import { nextTimestamp } from '../lists/nextTimestamp.ts';
import { readPage, selectPage, toPage } from '../lists/readPage.ts';
import { matchesSearch, toSearchText } from '../lists/search.ts';
import type { FieldValue, Owner, Repository } from './types.ts';

type Fields = Record<string, FieldValue | undefined>;
type Item = Fields & { id: string; createdAt: string; updatedAt: string };

interface Layout {
  table: string;
  shape: z.ZodRawShape;
  search: string[];
  defaults: Fields;
}

export function createRepository(layout: Layout, { db, user }: Owner): Repository<Fields, Item> {
  const { shape, search, defaults } = layout;
  // The query builder needs names that it knows when compiling, so these stand for the real ones.
  const table = layout.table as 'record';
  const names = Object.keys(shape);
  const columns = ['id', ...names, 'createdAt', 'updatedAt'] as 'id'[];
  const within = (connection: Database) =>
    connection.$extendTables<{ record: Record<string, FieldValue | undefined> }>();

  const select = () =>
    within(db).selectFrom(table).select(columns).where('userId', '=', user.id).$castTo<Item>();
  const searchTextOf = (fields: Fields) =>
    toSearchText(...search.map((name) => String(fields[name] ?? '')));

  function toRow(input: Fields, id: string = randomUUID(), createdAt = nextTimestamp()): Fields {
    const values = names.map((name) => [name, input[name] ?? defaults[name] ?? null]);
    const fields = Object.fromEntries(values);
    const own = { id: id.toLowerCase(), userId: user.id, createdAt, updatedAt: createdAt };
    return { ...fields, ...own, searchText: searchTextOf(fields) };
  }

  /** A client that edits its own unsent write expects what it typed, before any trimming. */
  function isAsExpected(name: string, stored: Fields[string], expected: Fields[string]): boolean {
    if (expected === undefined || stored === expected) return true;
    const parsed = z.safeParse(shape[name] ?? z.never(), expected);
    return parsed.success && stored === parsed.data;
  }

  async function update(connection: Database, id: string, input: Fields, expected: Fields) {
    const row = within(connection)
      .updateTable(table)
      .where('userId', '=', user.id)
      .where('id', '=', id.toLowerCase())
      .returning(columns)
      .$castTo<Item>();
    // A write that changes nothing locks the row in both databases, until the transaction ends.
    const stored = await row.set((values) => ({ id: values.ref('id') })).executeTakeFirst();
    if (!stored) return undefined;

    const changed = names.filter((name) => input[name] !== undefined);
    const hasMoved = (name: string) =>
      stored[name] !== input[name] && !isAsExpected(name, stored[name], expected[name]);
    if (changed.some(hasMoved)) throw new ApiError(409, 'CONFLICT');

    const changes = Object.fromEntries(changed.map((name) => [name, input[name]]));
    const searchText = searchTextOf({ ...stored, ...changes });
    return row.set({ ...changes, searchText, updatedAt: nextTimestamp() }).executeTakeFirst();
  }

  return {
    async list({ q, cursor, limit }) {
      if (q) return readPage(select().where(matchesSearch('searchText', q)), { cursor, limit });
      const values = cursor ? [user.id, cursor.createdAt, cursor.id] : [user.id];
      const key = `page ${table} ${columns} ${limit} ${values.length}`;
      const build = () => selectPage(select(), { cursor, limit });
      return toPage(await readCompiled<Item>(db, key, build, values), limit);
    },

    find: (id) => select().where('id', '=', id.toLowerCase()).executeTakeFirst(),

    create: (input) =>
      within(db)
        .insertInto(table)
        .values(toRow(input, input.id))
        .onConflict((conflict) => conflict.column('id').doNothing())
        .returning(columns)
        .$castTo<Item>()
        .executeTakeFirstOrThrow(
          () => new ApiError(409, 'CONFLICT', { message: 'server.errors.ID_TAKEN' }),
        ),

    async createMany(entries) {
      const rows = entries.map((entry) => toRow(entry, undefined, entry.createdAt));
      if (rows.length > 0) await within(db).insertInto(table).values(rows).execute();
    },

    update: (id, changes, expected = {}) =>
      inTransaction(db, (transaction) => update(transaction, id, changes, expected)),

    remove: (id) =>
      within(db)
        .deleteFrom(table)
        .where('userId', '=', user.id)
        .where('id', '=', id.toLowerCase())
        .returning(columns)
        .$castTo<Item>()
        .executeTakeFirst(),
  };
}
