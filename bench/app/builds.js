import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';

const run = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd });

export async function buildStarter(out) {
  const starter = path.resolve(import.meta.dirname, '../../template');
  await run(['scripts/keelson.js', 'build', '--out', out], starter);
}

/** One route with one text, exported by the starter's Expo and with its Metro config. */
export async function buildBarePage(out) {
  const expo = createRequire(import.meta.url).resolve('expo/bin/cli');
  const bare = path.join(import.meta.dirname, 'bare');
  await run([expo, 'export', '--platform', 'web', '--output-dir', out], bare);
}
