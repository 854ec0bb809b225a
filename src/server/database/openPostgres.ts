import { Kysely, PostgresDialect, sql } from 'kysely';
import type pg from 'pg';

import { CommandError, messageOf } from '../process/CommandError.ts';
import { noteLostConnection } from './availability.ts';
import type { Database, Tables } from './tables.ts';

/** Makes each type read back as it does from SQLite. */
function parsersLikeSqlite({ TypeOverrides, types }: typeof pg): pg.CustomTypesConfig {
  const { INT8, NUMERIC, DATE, TIMESTAMPTZ } = types.builtins;
  const parseTime = types.getTypeParser(TIMESTAMPTZ);
  const parsers = new TypeOverrides();
  parsers.setTypeParser(INT8, Number);
  parsers.setTypeParser(NUMERIC, Number);
  parsers.setTypeParser(DATE, String);
  parsers.setTypeParser(TIMESTAMPTZ, (text) => new Date(parseTime(text)).toISOString());
  return parsers;
}

function explain(url: string, error: unknown): CommandError {
  const { host, pathname } = new URL(url);
  // A name with several addresses fails with one error for each, and no message of its own.
  const cause = error instanceof AggregateError ? error.errors[0] : error;
  return new CommandError(
    `Can't use PostgreSQL at ${host}${pathname}: ${messageOf(cause)}. ` +
      'Check that it is running, and check DATABASE_URL.',
  );
}

/** Connects, and names the schema that tables go into. */
export async function openPostgres(url: string): Promise<{ db: Database; schema: string }> {
  const { default: driver } = await import('pg');
  const pool = new driver.Pool({
    connectionString: url,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    types: parsersLikeSqlite(driver),
  });
  // With no listener a dropped connection ends the process. The pool replaces it by itself.
  pool.on('error', noteLostConnection);
  pool.on('connect', (client) => client.on('error', noteLostConnection));

  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  try {
    const { rows } = await sql<{ name: string | null }>`select current_schema() as name`.execute(
      db,
    );
    const schema = rows[0]?.name;
    if (!schema) throw new Error('no schema in its search_path exists');
    return { db, schema };
  } catch (error) {
    await db.destroy();
    throw explain(url, error);
  }
}
