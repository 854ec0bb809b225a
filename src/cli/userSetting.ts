import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import util from 'node:util';

/** Editors and shells on Windows save with a byte order mark, and some of them as UTF-16. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** A setting from the environment, or else from the app's `.env`. A blank one counts as unset. */
export function userSetting(appRoot: string, name: string): string | undefined {
  const file = path.join(appRoot, '.env');
  const saved = existsSync(file) ? util.parseEnv(decode(readFileSync(file))) : {};
  return process.env[name]?.trim() || saved[name]?.trim() || undefined;
}
