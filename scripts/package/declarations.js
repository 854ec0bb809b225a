import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const RELATIVE_IMPORT = /(?<=\b(?:from|import|module)[ (]['"])\.[^'"]*(?=['"])/g;

/**
 * Client code imports without extensions, so that Metro can choose a platform's file. Declarations
 * have no such need, and Node's rules of resolution want the whole name.
 */
function completeImports(file, onImport) {
  const declarationOf = (name) => path.join(path.dirname(file), `${name}.d.ts`);
  const completed = readFileSync(file, 'utf8').replace(RELATIVE_IMPORT, (specifier) => {
    const bare = specifier.replace(/\.tsx?$/, '');
    const found = [bare, `${bare}/index`].find((name) => existsSync(declarationOf(name)));
    if (!found) return specifier;
    onImport(declarationOf(found));
    return `${found}.js`;
  });
  writeFileSync(file, completed);
}

/** Keeps the declarations that an entry point leads to, and makes them resolve everywhere. */
export function finishDeclarations() {
  const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .map(({ types }) => types)
    .filter((file) => file?.startsWith('./dist/'));

  const reached = new Set(entries.map((file) => path.normalize(file)));
  for (const file of reached) completeImports(file, (imported) => reached.add(imported));
  for (const file of globSync('dist/**/*.d.ts')) if (!reached.has(file)) rmSync(file);
}
