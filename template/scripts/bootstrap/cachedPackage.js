import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { npm } from './npm.js';
import { cacheRoot } from './project.js';

/** The folder of a package that only some machines need, fetched on first use. */
export async function cachedPackage({ name, version, title }) {
  const home = path.join(cacheRoot, `${name.replace('/', '+')}@${version}`);
  const folder = path.join(home, 'node_modules', name);
  if (existsSync(folder)) return folder;

  console.log(`Getting ${title} (once, into ${cacheRoot})…`);
  mkdirSync(cacheRoot, { recursive: true });
  // The rename at the end means that an interrupted download is never taken for a whole one.
  const staging = mkdtempSync(path.join(cacheRoot, 'download-'));
  try {
    writeFileSync(path.join(staging, 'package.json'), '{ "private": true }\n');
    const args = ['install', `${name}@${version}`, '--ignore-scripts', '--no-bin-links'];
    await npm(process.execPath, staging, args, title);
    if (!existsSync(folder)) {
      rmSync(home, { recursive: true, force: true });
      renameSync(staging, home);
    }
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}
