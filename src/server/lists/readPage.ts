import { sql, type SelectQueryBuilder } from 'kysely';

import { encodeCursor, type Position } from './cursor.ts';
import type { ListQuery } from './listQuery.ts';

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/**
 * Reads one page of a query, newest first. A cursor names a row's place, not a count, so writes
 * never shift later pages. Give the table an index that ends in (createdAt, id).
 */
export async function readPage<Tables, Table extends keyof Tables, Row extends Position>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { cursor, limit }: Pick<ListQuery, 'cursor' | 'limit'>,
): Promise<Page<Row>> {
  const remaining = cursor
    ? query.where(sql<boolean>`("createdAt", "id") < (${cursor.createdAt}, ${cursor.id})`)
    : query;
  const rows = await remaining
    .orderBy(sql`"createdAt"`, 'desc')
    .orderBy(sql`"id"`, 'desc')
    .limit(limit + 1)
    .execute();

  const items = rows.slice(0, limit) as Row[];
  const last = items.at(-1);
  return { items, nextCursor: last && rows.length > limit ? encodeCursor(last) : null };
}
