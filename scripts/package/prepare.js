// npm builds a package from a git URL by `prepare` alone, but also runs that after each install in
// a checkout, which needs no build. Only the former is started from somewhere else.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';

const startedIn = realpathSync(process.env.INIT_CWD ?? '.');
const isOwnInstall = `${startedIn}${path.sep}`.startsWith(`${realpathSync('.')}${path.sep}`);

if (!isOwnInstall && !existsSync('dist/starter.json')) {
  const args = ['scripts/run.js', 'scripts/package/main.js'];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}
