import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { cacheRoot } from './project.js';

const pidFile = path.join(cacheRoot, 'install.pid');

function claim() {
  try {
    writeFileSync(pidFile, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

function isHeld() {
  try {
    const pid = Number(readFileSync(pidFile, 'utf8'));
    // Signal 0 only asks whether the process exists.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Two installs in one folder break each other, so a second command waits for the first. */
export async function exclusively(work) {
  mkdirSync(cacheRoot, { recursive: true });
  for (let attempt = 0; !claim(); attempt += 1) {
    if (attempt === 0) console.log(`Waiting for another install to finish (see ${pidFile})…`);
    await sleep(500);
    if (!isHeld()) rmSync(pidFile, { force: true });
  }
  try {
    await work();
  } finally {
    rmSync(pidFile, { force: true });
  }
}
