import { existsSync } from 'node:fs';

/** Where a module of the CLI is: TypeScript source in a checkout, JavaScript in a packed copy. */
export function cliModule(name) {
  const source = new URL(`../src/cli/${name}.ts`, import.meta.url);
  if (!existsSync(source)) return new URL(`../dist/cli/${name}.js`, import.meta.url);
  if (process.features.typescript) return source;

  console.error(
    `Node ${process.versions.node} can't run Keelson's source. Use Node 22.18 or newer, ` +
      'or the npm scripts, which get one.',
  );
  process.exit(1);
}
