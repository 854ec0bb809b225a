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
}

async function refuseNewerDatabase(db: Database, { owner, table, migrations }: Sequence) {
  const tables = await db.introspection.getTables();
  if (!tables.some(({ name }) => name === table)) return;
  const { rows } = await sql<{ name: string }>`select name from ${sql.table(table)}`.execute(db);
  const unknown = rows.find(({ name }) => !Object.hasOwn(migrations, name));
  if (!unknown) return;
  throw new CommandError(
    `The database comes from a newer release of ${owner}: it has the migration ` +
      `"${unknown.name}", which this one lacks. Run that release, or restore an older backup.`,
  );
}

async function applyPending(db: Database, { owner, table, migrations }: Sequence) {
  const steps = Object.entries(migrations).map(([name, up]) => [name, { up }]);
  const migrator = new Migrator({
    db,
    provider: { getMigrations: async () => Object.fromEntries(steps) },
    migrationTableName: table,
    migrationLockTableName: 'keelsonMigrationLock',
    // A merged branch can bring a migration that sorts before one that has already run.
    allowUnorderedMigrations: true,
  });
  const { error, results } = await migrator.migrateToLatest();
  if (!error) return;
  const failed = results?.find(({ status }) => status === 'Error');
  const subject = failed ? `The migration "${failed.migrationName}" of ${owner}` : 'Migrating';
  throw new CommandError(`${subject} failed and was undone: ${messageOf(error)}`);
}

/** The package and the app each keep a history, so an upgrade can't collide with the app's. */
export async function migrate(db: Database, appMigrations: Migrations): Promise<void> {
  const sequences: Sequence[] = [
    { owner: 'keelson', table: 'keelsonMigration', migrations: packageMigrations },
    { owner: 'the app', table: 'keelsonAppMigration', migrations: appMigrations },
  ];
  for (const sequence of sequences) await refuseNewerDatabase(db, sequence);
  for (const sequence of sequences) await applyPending(db, sequence);
}
