import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

import { requireTypeStripping } from './app.ts';
import { build } from './build/index.ts';
import { defaultOutput, serverBundle, webFolder } from './build/output.ts';
import { readFlags } from './flags.ts';

export async function runServe(args: string[], appRoot: string): Promise<void> {
  readFlags('serve', args, {});
  requireTypeStripping();

  const out = defaultOutput(appRoot);
  if (!existsSync(serverBundle(out)) || !existsSync(webFolder(out))) await build(appRoot, { out });

  // Whatever the shell says: development mode would open the mailbox page.
  process.env.NODE_ENV = 'production';
  await import(pathToFileURL(serverBundle(out)).href);
}
