import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../..');
const read = (file) => readFileSync(path.join(root, file));

/** Settings that the starter inherits from the repository, and an app needs for itself. */
const INHERITED = ['.gitattributes', '.npmrc', '.prettierrc.json'];

/** Tests of Keelson through the starter, which any app would break, and types for its CLI. */
const REPOSITORY_ONLY = /^server\/[^/]+\.test[.-]|^scripts\/.*\.d\.ts$/;

/** Asking git keeps a developer's `.env`, data and build output out of the package. */
function starterFiles() {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const cwd = path.join(root, 'template');
  return execFileSync('git', args, { cwd, encoding: 'utf8' })
    .split('\0')
    .filter((file) => file && existsSync(path.join(cwd, file)) && !REPOSITORY_ONLY.test(file));
}

function lockedPackages() {
  const entries = Object.entries(JSON.parse(read('package-lock.json')).packages);
  const [nested] = entries.find(([folder]) => folder.startsWith('template/')) ?? [];
  if (nested) throw new Error(`${nested} differs from the root's version. Make the two agree.`);
  return Object.fromEntries(
    entries.filter(([folder, { link }]) => folder.startsWith('node_modules/') && !link),
  );
}

/** The starter as `keelson create` needs it: see src/cli/create/Starter.ts. */
export function collectStarter() {
  const texts = Object.fromEntries(INHERITED.map((file) => [file, read(file).toString()]));
  const binaries = {};
  for (const file of starterFiles()) {
    const bytes = read(`template/${file}`);
    if (isUtf8(bytes)) texts[file] = bytes.toString();
    else binaries[file] = bytes.toString('base64');
  }

  texts['tsconfig.json'] = texts['tsconfig.json'].replace('"keelson-source", ', '');
  return { version: 1, texts, binaries, packages: lockedPackages() };
}
