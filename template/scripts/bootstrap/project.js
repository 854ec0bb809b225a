import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const appRoot = path.resolve(fileURLToPath(import.meta.url), '../../..');

function hasAppAsWorkspace(folder) {
  try {
    const { workspaces = [] } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    return workspaces.includes(path.basename(appRoot));
  } catch {
    return false;
  }
}

const parent = path.dirname(appRoot);

/** Where the lock file and node_modules are. */
export const installRoot = hasAppAsWorkspace(parent) ? parent : appRoot;

/** Downloads that should survive a new node_modules. */
export const cacheRoot = path.join(installRoot, '.cache');
