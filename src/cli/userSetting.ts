import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { parseEnvFile } from '../server/settings/envFile.ts';

function savedSettings(appRoot: string): Record<string, string> {
  const file = path.join(appRoot, '.env');
  try {
    return existsSync(file) ? parseEnvFile(readFileSync(file)) : {};
  } catch {
    // The server reads the same file next, and says what is wrong with it.
    return {};
  }
}

/** A setting from the environment, or else from the app's `.env`. A blank one counts as unset. */
export function userSetting(appRoot: string, name: string): string | undefined {
  return process.env[name]?.trim() || savedSettings(appRoot)[name]?.trim() || undefined;
}
