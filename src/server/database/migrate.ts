import { sql, type Kysely } from 'kysely';
import { Migrator } from 'kysely/migration';

import { CommandError, messageOf } from '../process/CommandError.ts';
import { packageMigrations } from './migrations/index.ts';
import type { Database } from './tables.ts';

/** One change to the schema. It runs once, in a transaction. */
export type Migration = (db: Kysely<unknown>) => Promise<void>;

/** Migrations by name. They run in the order of their names, so number them. */
export type Migrations = Record<string, Migration>;

interface Sequence {
  owner: string;
  table: string;
  migrations: Migrations;
  schema: string | undefined;
}

const PACKAGE_HISTORY = 'keelsonMigration';
const APP_HISTORY = 'keelsonAppMigration';
const LOCK = 'keelsonMigrationLock';
export const MIGRATION_TABLES = [PACKAGE_HISTORY, APP_HISTORY, LOCK];

/** PostgreSQL also lists other schemas' tables, which may be another app's. */
export async function listTables(db: Database, schema?: string) {
  const tables = await db.introspection.getTables();
  return tables.filter((table) => table.schema === schema && !table.isView);
}

async function refuseNewerDatabase(db: Database, { owner, table, migrations, schema }: Sequence) {
  const tables = await listTables(db, schema);
  if (!tables.some(({ name }) => name === table)) return;
  const { rows } = await sql<{ name: string }>`select name from ${sql.table(table)}`.execute(db);
  const unknown = rows.find(({ name }) => !Object.hasOwn(migrations, name));
  if (!unknown) return;
  throw new CommandError(
    `The database comes from a newer release of ${owner}: it has the migration ` +
      `"${unknown.name}", which this one lacks. Run that release, or restore an older backup.`,
  );
}

async function applyPending(db: Database, { owner, table, migrations, schema }: Sequence) {
  // Kept here, because in a caller's transaction the migrator reports only its failure to unlock.
  let failure: { name: string; error: unknown } | undefined;
  const steps = Object.entries(migrations).map(([name, migration]) => {
    async function up(transaction: Kysely<unknown>) {
      try {
        await migration(transaction);
      } catch (error) {
        failure = { name, error };
        throw error;
      }
    }
    return [name, { up }];
  });
  const migrator = new Migrator({
    db,
    provider: { getMigrations: async () => Object.fromEntries(steps) },
    migrationTableName: table,
    migrationLockTableName: LOCK,
    migrationTableSchema: schema,
    // A merged branch can bring a migration that sorts before one that has already run.
    allowUnorderedMigrations: true,
  });
  const { error } = await migrator.migrateToLatest();
  if (!error) return;
  const subject = failure ? `The migration "${failure.name}" of ${owner}` : 'Migrating';
  throw new CommandError(`${subject} failed and was undone: ${messageOf(failure?.error ?? error)}`);
}

/** The package and the app each keep a history, so an upgrade can't collide with the app's. */
export async function migrate(
  db: Database,
  appMigrations: Migrations,
  schema?: string,
): Promise<void> {
  const sequences: Sequence[] = [
    { owner: 'keelson', table: PACKAGE_HISTORY, migrations: packageMigrations, schema },
    { owner: 'the app', table: APP_HISTORY, migrations: appMigrations, schema },
  ];
  for (const sequence of sequences) await refuseNewerDatabase(db, sequence);
  for (const sequence of sequences) await applyPending(db, sequence);
}
