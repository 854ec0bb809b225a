import { globSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';

import ts from 'typescript';

/** The other packages that a built copy of Keelson imports, in its code or its declarations. */
export function importedPackages(root) {
  const names = globSync(['{bin,dist}/**/*.{js,d.ts}', 'jest/{index,resolver}.cjs'], { cwd: root })
    .map((file) => readFileSync(path.join(root, file), 'utf8'))
    .flatMap((source) => ts.preProcessFile(source, true, true).importedFiles)
    .map(({ fileName }) => fileName)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  return [...new Set(names)].filter((name) => name !== 'keelson').sort();
}
