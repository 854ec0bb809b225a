import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

import { runNpm } from './runNpm.js';

const CACHE = path.resolve('.cache/packed');

function checkoutHash() {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', args, { encoding: 'utf8' }).split('\0');
  const hash = createHash('sha256');
  for (const file of files.filter((name) => fs.existsSync(name))) {
    hash.update(`${file}\0`).update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

/** The path of what `npm pack` makes. The checks share it until a file of the checkout changes. */
export function packedCopy() {
  const folder = path.join(CACHE, checkoutHash());
  if (!fs.existsSync(folder)) {
    const staging = path.join(CACHE, 'packing');
    fs.rmSync(CACHE, { recursive: true, force: true });
    fs.mkdirSync(staging, { recursive: true });
    runNpm(['pack', '--pack-destination', staging]);
    fs.renameSync(staging, folder);
  }
  return path.join(folder, fs.readdirSync(folder)[0]);
}
