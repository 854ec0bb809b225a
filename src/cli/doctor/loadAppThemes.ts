import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import type * as Loader from '../../plugin/loadThemes.ts';
import { DEFAULTS, type Options } from '../../plugin/options.ts';
import { isCheckout, packageRoot } from '../installation.ts';
import { readJson } from './readJson.ts';

interface AppConfig {
  expo?: { plugins?: (string | [string, Options?])[] };
}

/** The themes file that `app.json` gives the config plugin. */
export function themesFile(appRoot: string): string {
  const hasConfig = existsSync(path.join(appRoot, 'app.json'));
  const { expo } = hasConfig ? readJson<AppConfig>(appRoot, 'app.json') : {};
  const entry = expo?.plugins?.filter((each) => Array.isArray(each));
  return entry?.find(([name]) => name === 'keelson')?.[1]?.themes ?? DEFAULTS.themes;
}

/** Uses the config plugin's loader where it lies: it needs esbuild, which can't be bundled. */
export async function loadAppThemes(appRoot: string, file: string): Promise<Loader.Themes> {
  const loader = isCheckout ? 'src/plugin/loadThemes.ts' : 'dist/plugin/loadThemes.js';
  const address = pathToFileURL(path.join(packageRoot, loader)).href;
  const { loadThemes } = (await import(address)) as typeof Loader;
  return loadThemes(appRoot, file, 'ios');
}
