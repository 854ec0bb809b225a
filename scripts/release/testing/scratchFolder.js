import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** A temporary folder that goes when this process does. Its name has a space on purpose. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'keelson release-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
