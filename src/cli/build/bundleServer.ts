import { createRequire } from 'node:module';

import type * as Esbuild from 'esbuild';

import { appDependency } from '../app.ts';
import { CommandError } from '../CommandError.ts';
import { exportConditions } from '../installation.ts';

/** Bundled CommonJS libraries load Node's own modules with `require`, which an ES module lacks. */
const REQUIRE = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

/** Bundles the server with its libraries, so that it runs with no node_modules beside it. */
export async function bundleServer(appRoot: string, entry: string, outfile: string): Promise<void> {
  const require = createRequire(import.meta.url);
  const esbuild = require(appDependency(appRoot, 'esbuild')) as typeof Esbuild;
  try {
    await esbuild.build({
      absWorkingDir: appRoot,
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node22',
      format: 'esm',
      conditions: exportConditions,
      banner: { js: REQUIRE },
      keepNames: true,
      logLevel: 'warning',
    });
  } catch (cause) {
    throw new CommandError('The server could not be bundled: see the errors above.', { cause });
  } finally {
    await esbuild.stop();
  }
}
