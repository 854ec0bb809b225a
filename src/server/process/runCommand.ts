import type { ServerDefinition } from '../createServer.ts';
import { openDatabase } from '../database/openDatabase.ts';
import type { Database } from '../database/tables.ts';
import { loadEnvFile } from '../settings/envFile.ts';
import { readSettings } from '../settings/readSettings.ts';
import { exitWith } from './CommandError.ts';

/** Runs a script against the server's migrated database, whether or not the server is up. */
export async function runCommand(
  { migrations }: Pick<ServerDefinition, 'migrations'>,
  command: (context: { db: Database }) => Promise<void>,
): Promise<void> {
  try {
    loadEnvFile();
    const db = await openDatabase(readSettings(process.env), migrations);
    await command({ db }).finally(() => db.destroy());
  } catch (error) {
    exitWith(error);
  }
}
