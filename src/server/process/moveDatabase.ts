import type { ServerDefinition } from '../createServer.ts';
import { moveToPostgres } from '../database/move/moveToPostgres.ts';
import { loadEnvFile } from '../settings/envFile.ts';
import { readSettings } from '../settings/readSettings.ts';
import { CommandError, exitWith } from './CommandError.ts';

const USAGE = `Usage: npm run move-database

Copies the SQLite database in DATA_DIR to the empty PostgreSQL database at DATABASE_URL.
Both are read from the environment or .env. Stop the server first.`;

/** Runs the move from SQLite to PostgreSQL as this process's whole job. */
export async function moveDatabase({ migrations }: Pick<ServerDefinition, 'migrations'>) {
  try {
    const args = process.argv.slice(2);
    if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
    // Not quoted, since it may well be an address with a password in it.
    if (args.length > 0) throw new CommandError(`This command takes no arguments.\n${USAGE}`);

    loadEnvFile();
    const counts = await moveToPostgres(readSettings(process.env), migrations);
    for (const [table, rows] of counts) if (rows > 0) console.log(`${table}: ${rows}`);
    console.log('Copied. Start the server with this DATABASE_URL. The SQLite file is still there.');
  } catch (error) {
    exitWith(error);
  }
}
