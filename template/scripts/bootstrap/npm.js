import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';

import { run, SetupError } from './processes.js';

/** npm's own script. Running that needs no shell, which `npm.cmd` on Windows would. */
export function findNpm() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = [
    process.env.npm_execpath ?? '',
    ...folders.map((folder) => path.join(folder, 'npm')),
    ...folders.map((folder) => path.join(folder, 'node_modules', 'npm', 'bin', 'npm-cli.js')),
  ];
  const found = candidates
    .filter((file) => existsSync(file))
    .map((file) => realpathSync(file))
    .find((file) => path.basename(file) === 'npm-cli.js');
  if (found) return found;
  throw new SetupError('npm was not found. Install Node 20 or newer, which comes with it.');
}

/** Runs an npm command on the project in `folder`. `what` names its purpose, for the error. */
export async function npm(node, folder, args, what) {
  // Within "npm install --global", that setting would be inherited.
  const flags = ['--prefix', folder, '--global=false', '--no-audit', '--no-fund'];
  const code = await run(node, [findNpm(), ...args, ...flags], { cwd: folder });
  if (code === 0) return;
  throw new SetupError(
    `Could not install ${what}: "npm ${args[0]}" ended with code ${code}. ` +
      'See its message above, check that the package registry can be reached, and try again.',
  );
}
