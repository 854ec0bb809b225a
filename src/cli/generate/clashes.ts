import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

import { CommandError } from '../CommandError.ts';

/** The API, Metro or Expo Router answers these before a screen could. */
const RESERVED_ROUTES = ['api', 'assets', 'index', 'inspector', 'manifest', 'public', 'status'];

export function nameTaken(reason: string): CommandError {
  return new CommandError(`${reason}, so nothing was changed. Choose another name.`);
}

export function listFolder(appRoot: string, folder: string): string[] {
  const location = path.join(appRoot, folder);
  return existsSync(location) ? readdirSync(location).sort() : [];
}

/** Case and dashes don't count: macOS and Windows ignore the one, and readers the other. */
function isNamed(entry: string, name: string): boolean {
  const fold = (text: string) => text.replace(/\..*|[-_]/g, '').toLowerCase();
  return fold(entry) === fold(name);
}

export function requireFreeFolder(appRoot: string, parent: string, name: string): void {
  const entry = listFolder(appRoot, parent).find((other) => isNamed(other, name));
  if (entry) throw nameTaken(`${parent}/${entry} already exists`);
}

export function requireFreeRoute(appRoot: string, route: string, folder = 'src/app'): void {
  if (RESERVED_ROUTES.includes(route)) throw nameTaken(`The address /${route} is reserved`);
  for (const entry of listFolder(appRoot, folder)) {
    // A group adds nothing to the address.
    if (/^\(.*\)$/.test(entry)) requireFreeRoute(appRoot, route, `${folder}/${entry}`);
    else if (isNamed(entry, route)) throw nameTaken(`${folder}/${entry} is already a route`);
  }
}
