import path from 'node:path';
import { parseArgs } from 'node:util';

import { CommandError } from '../CommandError.ts';
import { type Brand, parseBrand } from '../theme/parseBrand.ts';
import { checkDestination } from './destination.ts';
import { identify, type Identity, nameFromFolder } from './identity.ts';
import { type Provider, PROVIDERS, readProvider } from './providers.ts';
import { ask } from './questions.ts';

const DEFAULT_BRAND = '#6366f1';
const DEFAULT_PROVIDER = 'better-auth';

export const USAGE = `Usage: keelson create DIR [flags]

  --name NAME      What people see the app called (default: from DIR)
  --brand COLOR    The CSS colour that the themes are made from (default: '${DEFAULT_BRAND}')
  --auth PROVIDER  ${Object.keys(PROVIDERS).join(', ')} (default: ${DEFAULT_PROVIDER})
  --no-install     Leave the packages for the app's first command to install
  --yes, -y        Ask nothing, and use the defaults`;

export interface Options {
  folder: string;
  identity: Identity;
  brand: Brand;
  provider: Provider;
  install: boolean;
}

function readArguments(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        name: { type: 'string' },
        brand: { type: 'string' },
        auth: { type: 'string' },
        'no-install': { type: 'boolean' },
        yes: { type: 'boolean', short: 'y' },
      },
    });
  } catch (cause) {
    const { message } = cause as Error;
    const hint = message.includes('--brand') ? " Quote a colour with a #: '#6366f1'." : '';
    throw new CommandError(`${message.replace(/\.$/, '')}.${hint}\n\n${USAGE}`, { cause });
  }
}

/** Reads the flags, asks on a terminal for what they leave out, and checks it all. */
export async function readOptions(args: string[], cwd: string): Promise<Options> {
  const { values, positionals } = readArguments(args);
  if (positionals.length > 1) {
    throw new CommandError(
      `Give one folder, not ${positionals.length}. ` +
        `Quote a name that has spaces: "${positionals.join(' ')}".`,
    );
  }
  const mayAsk = !values.yes && process.stdin.isTTY && process.stdout.isTTY;

  async function choose<T>(
    given: string | undefined,
    question: string,
    fallback: string,
    read: (text: string) => T,
  ): Promise<T> {
    return given === undefined && mayAsk ? ask(question, fallback, read) : read(given ?? fallback);
  }

  const folder = await choose(positionals[0], 'Folder', mayAsk ? 'my-app' : '', (text) => {
    if (text.trim() === '') throw new CommandError(`Give a folder for the app.\n\n${USAGE}`);
    return checkDestination(path.resolve(cwd, text.trim()));
  });
  const folderName = path.basename(folder);
  return {
    folder,
    identity: await choose(values.name, 'Name', nameFromFolder(folderName), (name) =>
      identify(name, folderName),
    ),
    brand: await choose(values.brand, 'Brand colour', DEFAULT_BRAND, parseBrand),
    provider: await choose(
      values.auth,
      `Sign-in by ${Object.keys(PROVIDERS).join(', ')}`,
      DEFAULT_PROVIDER,
      readProvider,
    ),
    install: !values['no-install'],
  };
}
