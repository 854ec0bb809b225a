import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { loadThemes } from '../../../plugin/loadThemes.ts';
import { CommandError } from '../../CommandError.ts';
import { readFlags } from '../../flags.ts';
import { toClerkTheme } from './toClerkTheme.ts';

const USAGE = 'Usage: keelson theme clerk [--from FILE] [--out FILE] [--force]';

/** Layout, a BOM and line endings are no difference. */
function isSame(existing: string, theme: object): boolean {
  try {
    return JSON.stringify(JSON.parse(existing.trim())) === JSON.stringify(theme);
  } catch {
    return false;
  }
}

/** `keelson theme clerk`: writes the theme of Clerk's native views from the app's own. */
export async function runClerkTheme(args: string[]): Promise<void> {
  const flags = readFlags('theme clerk', args, {
    from: { type: 'string' },
    out: { type: 'string' },
    force: { type: 'boolean' },
    help: { type: 'boolean' },
  });
  if (flags.help) return console.log(USAGE);
  const { from = 'src/theme/themes.ts', out = 'clerk-theme.json' } = flags;
  if (!/\.json$/i.test(out)) {
    throw new CommandError(`--out needs the name of a JSON file, not ${JSON.stringify(out)}.`);
  }
  if (!existsSync(from)) throw new CommandError(`There is no ${from}. Name the theme with --from.`);
  const theme = toClerkTheme(await loadThemes(process.cwd(), from, 'ios'));

  const existing = existsSync(out) ? await readFile(out, 'utf8') : '';
  if (existing.trim() !== '' && !isSame(existing, theme) && !flags.force) {
    throw new CommandError(
      `${out} differs from what ${from} gives, so it was left alone. Pass --force to replace it.`,
    );
  }
  await mkdir(path.dirname(out), { recursive: true });
  await writeFile(out, `${JSON.stringify(theme, null, 2)}\n`);
  console.log(`Wrote ${out}. Give it as "theme" to the @clerk/expo-native-components plugin.`);
}
