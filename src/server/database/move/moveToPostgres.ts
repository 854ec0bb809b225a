import { existsSync } from 'node:fs';
import { sql } from 'kysely';

import { CommandError } from '../../process/CommandError.ts';
import type { Settings } from '../../settings/readSettings.ts';
import { readStoredSecret } from '../../settings/storedSecret.ts';
import { listTables, migrate, MIGRATION_TABLES, type Migrations } from '../migrate.ts';
import { openPostgres } from '../openPostgres.ts';
import { openSqlite, sqliteFile } from '../openSqlite.ts';
import { sharedSecret } from '../sharedSecret.ts';
import type { Database } from '../tables.ts';
import { copyTables, type AnyDatabase } from './copyTables.ts';

const untyped = (db: Database) => db as unknown as AnyDatabase;

async function dataTables(db: Database, schema?: string) {
  const tables = await listTables(db, schema);
  return tables.filter(({ name }) => !MIGRATION_TABLES.includes(name));
}

/** A server that kept running would go on acknowledging writes that the copy lacks. */
async function keepOthersOut(source: Database, file: string): Promise<void> {
  try {
    await sql`pragma busy_timeout = 0`.execute(source);
    await sql`pragma locking_mode = exclusive`.execute(source);
    await source.transaction().execute(async () => {});
  } catch {
    throw new CommandError(`${file} is in use. Stop the server, then run this again.`);
  }
}

async function refuseUnlessEmpty(target: Database, schema: string): Promise<void> {
  for (const { name } of await dataTables(target, schema)) {
    // A server that was only started on it has left a secret, which nothing depends on yet.
    if (name === 'keelsonSecret') continue;
    await sql`lock table ${sql.id(name)}`.execute(target);
    const { rows } = await sql`select 1 from ${sql.id(name)} limit 1`.execute(target);
    if (rows.length === 0) continue;
    throw new CommandError(
      `The PostgreSQL database is not empty: "${name}" has rows. Nothing was changed. ` +
        'Point DATABASE_URL at a new database.',
    );
  }
}

async function tablesToCopy(source: Database, target: Database, schema: string) {
  const made = await dataTables(target, schema);
  return (await dataTables(source)).map(({ name }) => {
    const table = made.find((candidate) => candidate.name === name);
    if (table) return table;
    throw new CommandError(`No migration makes the table "${name}". Add one, or drop the table.`);
  });
}

/** Copies DATA_DIR's database to DATABASE_URL in one transaction, and gives each table's rows. */
export async function moveToPostgres(settings: Settings, migrations: Migrations) {
  const { databaseUrl, dataDir, authSecret } = settings;
  const file = sqliteFile(dataDir);
  if (!databaseUrl) throw new CommandError('Set DATABASE_URL to the new PostgreSQL database.');
  if (!existsSync(file)) throw new CommandError(`There is no ${file} to move. Check DATA_DIR.`);
  const secret = authSecret ? undefined : readStoredSecret(dataDir);

  const source = openSqlite(dataDir);
  let postgres: Database | undefined;
  try {
    await keepOthersOut(source, file);
    const { db, schema } = await openPostgres(databaseUrl);
    postgres = db;
    return await db.transaction().execute(async (target) => {
      await refuseUnlessEmpty(target, schema);
      await migrate(source, migrations);
      await migrate(target, migrations, schema);
      const tables = await tablesToCopy(source, target, schema);
      const counts = await copyTables(untyped(source), untyped(target), tables);
      if (secret) await sharedSecret(target, secret);
      return counts;
    });
  } finally {
    await Promise.all([source.destroy(), postgres?.destroy()]);
  }
}
