import path from 'node:path';

import { CommandError } from '../CommandError.ts';
import { Source } from './edits/Source.ts';
import { UnsafeEdit } from './plan/Plan.ts';
import { readTextFile } from './plan/textFile.ts';
import type { Tools } from './plan/tools.ts';

const FILE = 'server/access.ts';

/** The keys of one of the rules, where they are written out in full. */
function namesIn(source: Source, rule: string): string[] | undefined {
  const properties = source.findAll(source.ts.isPropertyAssignment);
  const roles = properties.find(({ name }) => 'text' in name && name.text === rule)?.initializer;
  if (!roles || !source.ts.isObjectLiteralExpression(roles)) return undefined;
  const names = source.keysOf(roles);
  return names.length === roles.properties.length ? names : undefined;
}

/** The roles that an access check takes, if the app's rules show them all. */
function readRoles({ appRoot, ts }: Tools): string[] | undefined {
  try {
    const source = new Source(ts, FILE, readTextFile(path.join(appRoot, FILE)).text);
    const own = namesIn(source, 'userRoles');
    const shared = namesIn(source, 'organizationRoles');
    return own && shared && [...own, ...shared.map((role) => `org:${role}`)];
  } catch (error) {
    if (error instanceof UnsafeEdit) return undefined;
    throw error;
  }
}

/** The role as the app spells it. A misspelt one would make a screen that nobody can open. */
export function resolveRole(given: string, tools: Tools): string {
  const wanted = given.trim();
  if (wanted === '') throw new CommandError('--role needs the name of a role, such as admin.');
  const roles = readRoles(tools);
  if (!roles || roles.includes(wanted)) return wanted;
  const role = roles.find((known) => known.toLowerCase() === wanted.toLowerCase());
  if (role) return role;
  throw new CommandError(
    `The app has no role "${wanted}". Choose one of ${roles.join(', ')}, or add it to ${FILE}.`,
  );
}
