import { existsSync, rmSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';

import { requireTypeStripping } from './app.ts';
import { build } from './build/index.ts';
import { defaultOutput, serverBundle, webFolder } from './build/output.ts';
import { makeWorkFolder } from './build/workFolder.ts';
import { readFlags } from './flags.ts';
import { userSetting } from './userSetting.ts';

/** A copy of the web export, so that a later build takes no file from under the running server. */
async function snapshotOf(out: string): Promise<string> {
  const copy = await makeWorkFolder(out).catch(() => undefined);
  // Where nothing can be written, no build can replace the export either.
  if (copy === undefined) return webFolder(out);

  process.once('exit', () => rmSync(copy, { recursive: true, force: true }));
  await cp(webFolder(out), copy, { recursive: true });
  return copy;
}

export async function runServe(args: string[], appRoot: string): Promise<void> {
  readFlags('serve', args, {});
  requireTypeStripping();

  const out = defaultOutput(appRoot);
  if (!existsSync(serverBundle(out)) || !existsSync(webFolder(out))) await build(appRoot, { out });

  // Whatever the shell says: development mode would open the mailbox page.
  process.env.NODE_ENV = 'production';
  process.env.WEB_DIR = userSetting(appRoot, 'WEB_DIR') ?? (await snapshotOf(out));
  await import(pathToFileURL(serverBundle(out)).href);
}
