import { parseArgs } from 'node:util';

import { CommandError } from './CommandError.ts';

type Options = Record<string, { type: 'string' | 'boolean' }>;

/** Reads a command's flags, and refuses anything that it doesn't take. */
export function readFlags<const T extends Options>(command: string, args: string[], options: T) {
  try {
    return parseArgs({ args, options, strict: true, allowPositionals: false }).values;
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\.$/, '');
    throw new CommandError(`${reason}. See "keelson ${command} --help".`, { cause });
  }
}
