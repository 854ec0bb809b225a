import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { exclusively } from './exclusively.js';
import { npm } from './npm.js';
import { installRoot } from './project.js';

const lockFile = path.join(installRoot, 'package-lock.json');
const modules = path.join(installRoot, 'node_modules');
const stampFile = path.join(modules, '.keelson-install.json');

const contentOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function currentStamp() {
  const lock = createHash('sha256').update(contentOf(lockFile)).digest('hex');
  return JSON.stringify({ version: 1, lock, system: `${process.platform} ${process.arch}` });
}

const isCurrent = () => contentOf(stampFile) === currentStamp();

function installCommand() {
  if (!existsSync(lockFile)) return ['install'];
  // npm writes this file last. Without it, what is there may be half of an install.
  const isWhole = existsSync(path.join(modules, '.package-lock.json'));
  return isWhole ? ['install', '--no-save'] : ['ci'];
}

/** Installs the packages unless node_modules was made from the present lock file. */
export async function ensurePackages(node) {
  if (isCurrent()) return;

  await exclusively(async () => {
    if (isCurrent()) return;
    console.log('Installing packages. The first time, this takes a minute or two…');
    await npm(node, installRoot, [...installCommand(), '--include=dev'], 'the packages');
    writeFileSync(stampFile, currentStamp());
  });
}
