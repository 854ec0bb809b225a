import type { CompiledQuery } from 'kysely';

import type { Database } from './tables.ts';

const compiled = new WeakMap<object, Map<string, CompiledQuery>>();

/**
 * For a frequent query, whose SQL costs more to build than to run. It is built once for each `key`,
 * and `parameters` replace, in order, the values that it was built with.
 */
export async function readCompiled<Row>(
  db: Database,
  key: string,
  build: () => { compile(db: Database): CompiledQuery },
  parameters: unknown[],
): Promise<Row[]> {
  // A database and its transactions share an adapter.
  const { adapter } = db.getExecutor();
  const queries = compiled.get(adapter) ?? new Map<string, CompiledQuery>();
  const query = queries.get(key) ?? build().compile(db);
  compiled.set(adapter, queries.set(key, query));
  return (await db.executeQuery({ ...query, parameters } as CompiledQuery<Row>)).rows;
}
