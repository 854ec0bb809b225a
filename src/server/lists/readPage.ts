import { sql, type SelectQueryBuilder } from 'kysely';

import { encodeCursor, type Position } from './cursor.ts';
import type { ListQuery } from './listQuery.ts';

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

type Range = Pick<ListQuery, 'cursor' | 'limit'>;

/** Selects a page and one row more, which shows whether there is another page. */
export function selectPage<Tables, Table extends keyof Tables, Row extends Position>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { cursor, limit }: Range,
) {
  const remaining = cursor
    ? query.where(sql<boolean>`("createdAt", "id") < (${cursor.createdAt}, ${cursor.id})`)
    : query;
  // SQLite plans a statement again each time that its limit is bound.
  const count = sql.lit(limit + 1);
  return remaining
    .orderBy(sql`"createdAt"`, 'desc')
    .orderBy(sql`"id"`, 'desc')
    .limit(count);
}

export function toPage<Row extends Position>(rows: Row[], limit: number): Page<Row> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, nextCursor: last && rows.length > limit ? encodeCursor(last) : null };
}

/**
 * Reads one page of a query, newest first. A cursor names a row's place, not a count, so writes
 * never shift later pages. Give the table an index that ends in (createdAt, id).
 */
export async function readPage<Tables, Table extends keyof Tables, Row extends Position>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  range: Range,
): Promise<Page<Row>> {
  return toPage((await selectPage(query, range).execute()) as Row[], range.limit);
}
