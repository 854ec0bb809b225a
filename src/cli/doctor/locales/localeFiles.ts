import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

const SOURCE_FOLDERS = ['src', 'server'];

function search(root: string, folder: string): string[] {
  if (path.posix.basename(folder) === 'locales') return [folder];
  return readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap((entry) => search(root, `${folder}/${entry.name}`));
}

/** Every folder of the app that is named `locales`, from its root. */
export function localeFolders(root: string): string[] {
  const present = SOURCE_FOLDERS.filter((folder) => existsSync(path.join(root, folder)));
  return present.flatMap((folder) => search(root, folder)).sort();
}

/** The names of a folder's JSON files, less the hidden ones that editors and macOS leave. */
export function languagesIn(root: string, folder: string): string[] {
  return readdirSync(path.join(root, folder))
    .flatMap((name) => /^([^.].*)\.json$/.exec(name)?.[1] ?? [])
    .sort();
}
