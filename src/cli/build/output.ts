import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { CommandError } from '../CommandError.ts';
import { makeWorkFolder } from './workFolder.ts';

const PARTS = ['web', 'server'];

/** Marks a folder whose `web` and `server` are a build's, and so may be replaced. */
const MARKER = 'keelson-build.json';

export const defaultOutput = (appRoot: string) => path.join(appRoot, 'dist');
export const webFolder = (out: string) => path.join(out, 'web');
export const serverBundle = (out: string) => path.join(out, 'server', 'main.mjs');

function checkReplaceable(out: string): void {
  if (existsSync(path.join(out, MARKER))) return;
  const foreign = PARTS.map((part) => path.join(out, part)).find((folder) => existsSync(folder));
  if (foreign === undefined) return;
  throw new CommandError(
    `${foreign} was not made by a build, and would be replaced. Move it, or use another --out.`,
  );
}

async function makeStaging(out: string): Promise<string> {
  try {
    await mkdir(out, { recursive: true });
    // Inside the output, because a rename can't cross file systems.
    return await makeWorkFolder(out);
  } catch (cause) {
    throw new CommandError(`Can't build into ${out}: ${(cause as Error).message}`, { cause });
  }
}

async function swap(staging: string, out: string): Promise<void> {
  const moves = PARTS.flatMap((part): [string, string][] => {
    const current = path.join(out, part);
    const install: [string, string] = [path.join(staging, part), current];
    const retire: [string, string] = [current, path.join(staging, `previous-${part}`)];
    return existsSync(current) ? [retire, install] : [install];
  });

  const done: [string, string][] = [];
  try {
    for (const [from, to] of moves) {
      await rename(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) await rename(to, from);
    throw error;
  }
}

/** Lets `write` fill a temporary folder, and puts the result in `out` only if all went well. */
export async function replaceOutput(
  out: string,
  write: (staging: string) => Promise<void>,
): Promise<void> {
  checkReplaceable(out);
  const staging = await makeStaging(out);
  try {
    await write(staging);
    await writeFile(path.join(out, MARKER), `${JSON.stringify({ version: 1 })}\n`);
    await swap(staging, out);
  } finally {
    await rm(staging, { recursive: true, force: true, maxRetries: 3 });
  }
}
