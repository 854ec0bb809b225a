// Builds `dist`, which is what a packed copy of Keelson runs.
import { execFileSync } from 'node:child_process';
import { cpSync, globSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { bundleCli } from './bundleCli.js';
import { finishDeclarations } from './declarations.js';
import { collectStarter } from './starter.js';

rmSync('dist', { recursive: true, force: true });

try {
  // Checking the types is most of the compiler's time, and `npm test` does that.
  const args = [binOf('typescript', 'tsc'), '--project', 'tsconfig.build.json', '--noCheck'];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
} catch {
  console.error('The package does not compile: see the errors above.');
  process.exit(1);
}

// The compiler emits only the locales that some module imports, and no hand-written declaration.
const notCompiled = globSync(['**/locales/*.json', '**/*.d.ts'], {
  cwd: 'src',
  exclude: ['**/testing/**'],
});
for (const file of notCompiled) cpSync(path.join('src', file), path.join('dist', file));

await bundleCli();
finishDeclarations();
writeFileSync('dist/starter.json', JSON.stringify(collectStarter()));
