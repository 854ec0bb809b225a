import { isUtf8 } from 'node:buffer';
import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../..');
const read = (file) => readFileSync(path.join(root, file));

/** Settings that the starter inherits from the repository, and an app needs for itself. */
const INHERITED = ['.gitattributes', '.npmrc', '.prettierrc.json'];

/** Named one by one, so that a developer's `.env`, keys, data and build output stay out. */
const SHIPPED = [
  '{.github,assets,public,scripts,server,src}/**/*.*',
  '{app,eas,package,tsconfig}.json',
  '*.config.{js,cjs}',
  '*.md',
  '.prettierignore',
  'index.ts',
];

/** Tests of Keelson through the starter, which any app would break, and types for its CLI. */
const REPOSITORY_ONLY = /^server\/[^/]+\.test[.-]|^scripts\/.*\.d\.ts$/;

function starterFiles() {
  const cwd = path.join(root, 'template');
  return globSync(SHIPPED, { cwd })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => statSync(path.join(cwd, file)).isFile() && !REPOSITORY_ONLY.test(file))
    .sort();
}

/** npm renames it when it fetches a hosted repository as an archive. */
function gitignore() {
  const names = ['template/.gitignore', 'template/.npmignore'];
  return read(names.find((name) => existsSync(path.join(root, name)))).toString();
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

  texts['.gitignore'] = gitignore();
  texts['tsconfig.json'] = texts['tsconfig.json'].replace('"keelson-source", ', '');
  return { version: 1, texts, binaries, packages: lockedPackages() };
}
