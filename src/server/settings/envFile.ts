import { readFileSync } from 'node:fs';

import { CommandError, messageOf } from '../process/CommandError.ts';

// Node's parseEnv skips lines it can't read, cuts a password at its "#", and takes the next line
// as the value of "NAME= ". Each of those would change a setting without a word.
const BLANK_OR_COMMENT = /^\s*(#.*)?$/;
const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/;
const QUOTED = /^(["'`])([^]*?)\1\s*(?:#.*)?$/;

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows as a zero byte beside the first ASCII character.
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** Errors give a line number and never the line, which may hold a secret. */
export function parseEnvFile(bytes: Buffer): Record<string, string> {
  const lines = decode(bytes).split(/\r*\n|\r/);
  const values: Record<string, string> = {};

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (BLANK_OR_COMMENT.test(line)) continue;
    const place = `Line ${index + 1} of .env`;
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    if (!name) {
      throw new CommandError(`${place} is not NAME=value. Fix it, and save as UTF-8 or UTF-16.`);
    }

    let value = rest.trimStart();
    if (/^["'`]/.test(value)) {
      while (!QUOTED.test(value) && index + 1 < lines.length) value += `\n${lines[++index]}`;
      const unquoted = QUOTED.exec(value)?.[2];
      if (unquoted === undefined)
        throw new CommandError(`${place} (${name}) has no closing quote.`);
      value = unquoted;
    } else {
      value = rest.replace(/\s#.*/, '').trim();
    }

    if (value.includes('\uFFFD')) {
      throw new CommandError(`${place} (${name}) is in an unknown encoding. Save it as UTF-8.`);
    }
    values[name] = value;
  }
  return values;
}

function readEnvFile(): Buffer {
  try {
    return readFileSync('.env');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return Buffer.alloc(0);
    throw new CommandError(`Can't read .env: ${messageOf(error)}`);
  }
}

/** Adds the working folder's `.env` to `process.env`. What is already set there wins. */
export function loadEnvFile(): void {
  // A file copied from a laptop must not put a deployed server into development mode.
  const { NODE_ENV, ...values } = parseEnvFile(readEnvFile());
  for (const [name, value] of Object.entries(values)) process.env[name] ||= value;
}
