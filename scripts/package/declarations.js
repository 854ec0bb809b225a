import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const RELATIVE_IMPORT = /(?<=\b(?:from|import|module)[ (]['"])\.[^'"]*(?=['"])/g;

/**
 * Client code imports without extensions, so that Metro can choose a platform's file. Declarations
 * have no such need, and Node's rules of resolution want the whole name.
 */
export function completeDeclarationImports() {
  for (const file of globSync('dist/**/*.d.ts')) {
    const declares = (name) => existsSync(path.join(path.dirname(file), `${name}.d.ts`));
    const completed = readFileSync(file, 'utf8').replace(RELATIVE_IMPORT, (specifier) => {
      const bare = specifier.replace(/\.tsx?$/, '');
      const found = [bare, `${bare}/index`].find(declares);
      return found ? `${found}.js` : specifier;
    });
    writeFileSync(file, completed);
  }
}
