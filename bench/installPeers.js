import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { findNpm } from '../template/scripts/bootstrap/npm.js';
import { runNode } from '../scripts/release/testing/runNode.js';

const folder = import.meta.dirname;
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled([place, { version, optional }]) {
  if (!place || optional) return true;
  const manifest = path.join(folder, place, 'package.json');
  return existsSync(manifest) && read(manifest).version === version;
}

/** Installs the libraries that the suites compare against, unless they match the lock file. */
export function installPeers() {
  const { packages } = read(path.join(folder, 'package-lock.json'));
  if (!Object.entries(packages).every(isInstalled)) {
    runNode([findNpm(), 'ci', '--prefix', folder], folder);
  }
}
