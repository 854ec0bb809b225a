import { createRequire } from 'node:module';
import path from 'node:path';

import type * as Esbuild from 'esbuild';

import { appDependency } from '../app.ts';
import { CommandError } from '../CommandError.ts';
import { isCheckout, packageRoot } from '../installation.ts';
import { describeRelease } from './release.ts';

const SOURCE = isCheckout
  ? 'src/server/web/worker/serviceWorker.ts'
  : 'dist/server/web/worker/serviceWorker.js';

/** Writes the service worker of the web export in `folder`. */
export async function bundleWorker(appRoot: string, folder: string): Promise<void> {
  const require = createRequire(import.meta.url);
  const esbuild = require(appDependency(appRoot, 'esbuild')) as typeof Esbuild;
  const release = await describeRelease(folder);
  try {
    await esbuild.build({
      absWorkingDir: appRoot,
      entryPoints: [path.join(packageRoot, SOURCE)],
      outfile: path.join(folder, 'service-worker.js'),
      bundle: true,
      minify: true,
      target: 'es2020',
      define: { RELEASE: JSON.stringify(release), 'process.env.NODE_ENV': '"production"' },
      logLevel: 'warning',
    });
  } catch (cause) {
    throw new CommandError(
      'The service worker could not be bundled: see the errors above. ' +
        'It needs workbox-precaching and workbox-routing.',
      { cause },
    );
  } finally {
    await esbuild.stop();
  }
}
