import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';

import { isUnedited } from './checksum.ts';
import { runClerkTheme } from './clerk/runClerkTheme.ts';
import { parseBrand } from './parseBrand.ts';
import { themeSource } from './themeSource.ts';

const USAGE =
  'Usage: keelson theme COLOR [--out FILE] [--force]\n       keelson theme clerk [--from FILE] [--out FILE] [--force]';

function readArguments(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        out: { type: 'string', default: 'src/theme/themes.ts' },
        force: { type: 'boolean', default: false },
        help: { type: 'boolean', short: 'h', default: false },
      },
    });
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\n${USAGE}`, { cause });
  }
}

async function readExisting(file: string): Promise<string> {
  try {
    return await readFile(file, 'utf8');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return '';
    throw new Error(`Can't use ${file} as the theme file: ${message}`, { cause });
  }
}

/** `keelson theme`: writes a theme file with four schemes from one brand colour. */
export async function runTheme(args: string[]): Promise<void> {
  if (args[0]?.toLowerCase() === 'clerk') return runClerkTheme(args.slice(1));
  const { values, positionals } = readArguments(args);
  if (values.help) return console.log(USAGE);
  if (positionals.length === 0) {
    throw new Error(
      `Give a brand colour. Quote one that starts with #, or the shell drops it: '#6366f1'.\n${USAGE}`,
    );
  }
  const file = values.out;
  if (!/\.[mc]?tsx?$/i.test(file)) {
    throw new Error(`--out needs the name of a TypeScript file, not ${JSON.stringify(file)}.`);
  }
  const brand = parseBrand(positionals.join(' '));

  const existing = await readExisting(file);
  if (existing.trim() !== '' && !isUnedited(existing) && !values.force) {
    throw new Error(
      `${file} has changes that keelson theme didn't write, so it was left alone. ` +
        'Pass --force to replace it, or --out FILE to write elsewhere.',
    );
  }
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, themeSource(brand.hex));

  for (const note of brand.notes) console.log(note);
  console.log(`Wrote light, dark and high-contrast themes for ${brand.hex} to ${file}.`);
}
