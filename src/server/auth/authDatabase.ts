import type { KyselyPlugin, UnknownRow } from 'kysely';

import type { Database } from '../database/tables.ts';
import type { Settings } from '../settings/readSettings.ts';

function withDates(row: UnknownRow): UnknownRow {
  const entries = Object.entries(row).map(([column, value]) => {
    const isTime = column.endsWith('At') && typeof value === 'string';
    return [column, isTime ? new Date(value) : value];
  });
  return Object.fromEntries(entries);
}

/** The package reads times as text, and Better Auth counts on PostgreSQL to give it dates. */
const readDates: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => ({ ...result, rows: result.rows.map(withDates) }),
};

/** With transactions on, sign-up would hold a connection while it hashes a password. */
export function authDatabase(db: Database, { databaseUrl }: Settings) {
  return databaseUrl
    ? ({ db: db.withPlugin(readDates), type: 'postgres', transaction: false } as const)
    : ({ db, type: 'sqlite', transaction: false } as const);
}
