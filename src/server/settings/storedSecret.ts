import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { CommandError, messageOf } from '../process/CommandError.ts';
import { MIN_SECRET_LENGTH } from './parsers.ts';

const secretFile = (dataDir: string) => path.join(dataDir, 'auth-secret');

function readOrCreate(file: string): string {
  try {
    writeFileSync(file, randomBytes(32).toString('base64url'), {
      flag: 'wx',
      mode: 0o600,
      flush: true,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  return readFileSync(file, 'utf8').trim();
}

/** The secret to use when AUTH_SECRET is unset: made once, so that sessions outlive a restart. */
export function storedSecret(dataDir: string): string {
  const file = secretFile(dataDir);
  let secret: string;
  try {
    secret = readOrCreate(file);
  } catch (error) {
    throw new CommandError(
      `Can't keep a secret in DATA_DIR: ${messageOf(error)}. Set AUTH_SECRET.`,
    );
  }
  if (secret.length >= MIN_SECRET_LENGTH) return secret;
  throw new CommandError(`${file} is damaged. Restore it, or delete it, which signs everyone out.`);
}

/** The stored secret, if one was ever made. */
export function readStoredSecret(dataDir: string): string | undefined {
  return existsSync(secretFile(dataDir)) ? storedSecret(dataDir) : undefined;
}
