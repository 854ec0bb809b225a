import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

import { isolatedEnvironment } from './environment';
import { starter } from './locations';
import type { Server } from './productionServer';

/** Runs a script against a server's database, and gives what it printed. */
export async function runScript({ dataDir }: Server, script: string, ...args: string[]) {
  const options = { cwd: dataDir, env: isolatedEnvironment({ DATA_DIR: dataDir }) };
  const command = ['--conditions=keelson-source', script, ...args];
  return (await promisify(execFile)(process.execPath, command, options)).stdout.trim();
}

export const makeAdmin = (server: Server, email: string) =>
  runScript(server, path.join(starter, 'server', 'admin.ts'), email);
