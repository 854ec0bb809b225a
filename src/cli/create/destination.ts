import fs from 'node:fs';
import path from 'node:path';

import { CommandError } from '../CommandError.ts';

/** What a folder may hold and still count as empty. */
const HARMLESS = new Set(['.git', '.DS_Store', 'Thumbs.db']);

function unusable(folder: string, cause: unknown): CommandError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const reason = code === 'ENOTDIR' ? 'it, or a part of its path, is a file' : message;
  return new CommandError(`Can't make an app in ${folder}: ${reason}.`, { cause });
}

function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw unusable(folder, cause);
  }
}

/** Gives `folder` back if it is missing or empty. `own` is an entry that this run put there. */
export function checkDestination(folder: string, own?: string): string {
  const found = entriesOf(folder).find((name) => name !== own && !HARMLESS.has(name));
  if (found === undefined) return folder;
  throw new CommandError(
    `${folder} is not empty (it has ${found}), so it was left alone. Choose a new or empty folder.`,
  );
}

function openStaging(folder: string) {
  try {
    const firstMade = fs.mkdirSync(folder, { recursive: true });
    return { firstMade, staging: fs.mkdtempSync(path.join(folder, '.keelson-create-')) };
  } catch (cause) {
    throw unusable(folder, cause);
  }
}

/** Removes `folder` and its parents up to `last`, unless something else has been put in one. */
function removeEmpty(folder: string, last: string): void {
  if (entriesOf(folder).length > 0) return;
  fs.rmdirSync(folder);
  if (folder.length > last.length) removeEmpty(path.dirname(folder), last);
}

/** Has `fill` write the app out of sight, and moves it into `folder` only once it is whole. */
export async function fillDestination<T>(
  folder: string,
  fill: (staging: string) => Promise<T>,
): Promise<T> {
  const { firstMade, staging } = openStaging(folder);
  try {
    const result = await fill(staging);
    checkDestination(folder, path.basename(staging));
    for (const name of fs.readdirSync(staging)) {
      fs.renameSync(path.join(staging, name), path.join(folder, name));
    }
    return result;
  } finally {
    fs.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    if (firstMade) removeEmpty(folder, firstMade);
  }
}
