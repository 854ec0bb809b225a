import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { Kysely } from 'kysely';

import { CommandError, messageOf } from '../process/CommandError.ts';
import { sqliteDialect } from './sqliteDialect.ts';
import type { Database, Tables } from './tables.ts';

export const sqliteFile = (dataDir: string) => path.join(dataDir, 'database.sqlite');

export function openSqlite(dataDir: string): Database {
  const location = sqliteFile(dataDir);
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const file = new DatabaseSync(location);
    file.exec(`
      pragma busy_timeout = 5000;
      pragma journal_mode = wal;
      pragma synchronous = full;
      pragma foreign_keys = on;
    `);
    return new Kysely<Tables>({ dialect: sqliteDialect(file) });
  } catch (error) {
    throw new CommandError(`Can't open ${location}: ${messageOf(error)}. Check DATA_DIR.`);
  }
}
