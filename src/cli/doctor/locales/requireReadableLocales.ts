import { readJson } from '../readJson.ts';
import { languagesIn, localeFolders } from './localeFiles.ts';

/** Node, Metro and esbuild each report a file in the wrong encoding as an unexpected character. */
export function requireReadableLocales(appRoot: string): void {
  for (const folder of localeFolders(appRoot)) {
    for (const name of languagesIn(appRoot, folder)) readJson(appRoot, `${folder}/${name}.json`);
  }
}
