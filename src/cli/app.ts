import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { CommandError } from './CommandError.ts';

/** The path of a file that a command needs from the app. */
export function appFile(appRoot: string, name: string): string {
  const file = path.join(appRoot, name);
  if (existsSync(file)) return file;
  throw new CommandError(`${file} is missing. Run this command in the folder of a Keelson app.`);
}

/** The path of a module among the app's own dependencies. */
export function appDependency(appRoot: string, specifier: string): string {
  try {
    return createRequire(path.join(appRoot, 'package.json')).resolve(specifier);
  } catch (cause) {
    const [name] = specifier.split('/');
    throw new CommandError(`${name} is not installed in ${appRoot}. Run "npm install ${name}".`, {
      cause,
    });
  }
}

export function requireTypeStripping(): void {
  if (process.features.typescript) return;
  throw new CommandError(
    `This command needs Node 22.18 or newer, and this is ${process.versions.node}. ` +
      "The app's npm scripts get a newer one by themselves.",
  );
}
