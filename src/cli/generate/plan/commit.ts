import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { CommandError } from '../../CommandError.ts';
import type { Write } from './Plan.ts';

type Undo = () => void;

function create(location: string, content: Buffer, undos: Undo[]): void {
  const folder = mkdirSync(path.dirname(location), { recursive: true });
  if (folder) undos.push(() => rmSync(folder, { recursive: true }));
  closeSync(openSync(location, 'wx'));
  undos.push(() => rmSync(location));
  writeFileSync(location, content);
}

/** Writes in place, which keeps a file's mode, and a link to it. */
function replace(location: string, content: Buffer, original: Buffer, undos: Undo[]): void {
  const isOriginal = () => readFileSync(location).equals(original);
  if (!isOriginal()) throw new Error('something else changed it just now');
  undos.push(() => void (isOriginal() || writeFileSync(location, original)));
  writeFileSync(location, content);
}

/** Makes every write or none. New files go first, so a running app never imports a missing one. */
export function commit(writes: Write[], appRoot: string): void {
  const undos: Undo[] = [];
  for (const { file, content, original } of writes) {
    const location = path.join(appRoot, file);
    try {
      if (original) replace(location, content, original, undos);
      else create(location, content, undos);
    } catch (cause) {
      for (const undo of undos.reverse()) undo();
      const reason = (cause as Error).message;
      throw new CommandError(`Can't write ${file}: ${reason}. Nothing was changed.`, { cause });
    }
  }
}
