import { parseArgs } from 'node:util';

import { CommandError } from '../CommandError.ts';

export const USAGE = `Add a component, a screen or a whole feature to the app.

Usage: keelson generate component NAME
       keelson generate screen NAME [--public | --role ROLE]
       keelson generate feature NAME FIELD:TYPE[:optional]...

  --public     Open the screen to everyone, outside the tabs
  --role ROLE  Show the screen only to users with this role
  --dry-run    List the files, and change nothing
  --partial    Where a file can't be edited safely, do the rest and print what to add

Types: string, text, money, number, date, boolean

Example: keelson generate feature invoices title:string amount:money notes:text:optional`;

const KINDS = ['component', 'screen', 'feature'] as const;
const SEE_HELP = 'See "keelson generate --help".';

export interface Request {
  kind: (typeof KINDS)[number];
  name: string;
  fields: string[];
  isPublic: boolean;
  role: string | undefined;
  dryRun: boolean;
  partial: boolean;
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        public: { type: 'boolean', default: false },
        role: { type: 'string' },
        'dry-run': { type: 'boolean', default: false },
        partial: { type: 'boolean', default: false },
      },
    });
  } catch (cause) {
    const [reason] = (cause as Error).message.split(/\.\s|\.$/);
    throw new CommandError(`${reason}. ${SEE_HELP}`, { cause });
  }
}

export function readRequest(args: string[]): Request {
  const { values, positionals } = parse(args);
  const [given, ...words] = positionals;
  const kind = KINDS.find((known) => known === given?.trim().toLowerCase());
  if (!kind) {
    const problem = given === undefined ? 'Say what to generate' : `Can't generate "${given}"`;
    throw new CommandError(`${problem}: choose component, screen or feature. ${SEE_HELP}`);
  }

  const name = kind === 'feature' ? (words[0] ?? '') : words.join(' ');
  if (name.trim() === '' || (kind === 'feature' && name.includes(':'))) {
    throw new CommandError(`Give the ${kind}'s name first. ${SEE_HELP}`);
  }
  const { public: isPublic, role, partial } = values;
  if (kind !== 'screen' && (isPublic || role !== undefined)) {
    throw new CommandError(`--public and --role are for a screen, not a ${kind}.`);
  }
  if (isPublic && role !== undefined) {
    throw new CommandError("A screen can't be both --public and for one --role. Choose one.");
  }
  const fields = kind === 'feature' ? words.slice(1) : [];
  return { kind, name, fields, isPublic, role, partial, dryRun: values['dry-run'] };
}
