import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { Kysely } from 'kysely';

import { CommandError, messageOf } from '../process/CommandError.ts';
import type { Settings } from '../settings/readSettings.ts';
import { migrate, type Migrations } from './migrate.ts';
import { sqliteDialect } from './sqliteDialect.ts';
import type { Database, Tables } from './tables.ts';

function openFile(dataDir: string): DatabaseSync {
  const location = path.join(dataDir, 'database.sqlite');
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const file = new DatabaseSync(location);
    file.exec(`
      pragma busy_timeout = 5000;
      pragma journal_mode = wal;
      pragma synchronous = full;
      pragma foreign_keys = on;
    `);
    return file;
  } catch (error) {
    throw new CommandError(`Can't open ${location}: ${messageOf(error)}. Check DATA_DIR.`);
  }
}

/** Opens the database and brings it up to date. */
export async function openDatabase(settings: Settings, migrations: Migrations): Promise<Database> {
  const db = new Kysely<Tables>({ dialect: sqliteDialect(openFile(settings.dataDir)) });
  try {
    await migrate(db, migrations);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
