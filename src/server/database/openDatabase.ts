import type { Settings } from '../settings/readSettings.ts';
import { migrate, type Migrations } from './migrate.ts';
import { openPostgres } from './openPostgres.ts';
import { openSqlite } from './openSqlite.ts';
import type { Database } from './tables.ts';

/** Opens the database and brings it up to date. */
export async function openDatabase(settings: Settings, migrations: Migrations): Promise<Database> {
  const { db, schema } = settings.databaseUrl
    ? await openPostgres(settings.databaseUrl)
    : { db: openSqlite(settings.dataDir), schema: undefined };
  try {
    await migrate(db, migrations, schema);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
