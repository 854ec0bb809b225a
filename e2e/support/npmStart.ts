import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

import { expect } from '@playwright/test';

import { findNpm } from '../../template/scripts/bootstrap/npm.js';
import { isolatedEnvironment } from './environment';
import { repository } from './locations';

/** Runs `npm start` as a shell would: in a process group of its own. */
export async function npmStart() {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'keelson-start-'));
  const npm = spawn(process.execPath, [findNpm(), 'start'], {
    cwd: repository,
    env: isolatedEnvironment({
      DATA_DIR: dataDir,
      // Spares Expo its search of the network for this machine's address.
      REACT_NATIVE_PACKAGER_HOSTNAME: '127.0.0.1',
      npm_config_update_notifier: 'false',
    }),
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(npm, 'exit');

  let printed = '';
  for (const stream of [npm.stdout, npm.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (printed += text));
  }
  const output = () => stripVTControlCharacters(printed);
  const hasExited = () => npm.exitCode !== null || npm.signalCode !== null;

  /** Waits for the output to match, and gives the first group of the match. */
  async function read(pattern: RegExp): Promise<string> {
    await expect.poll(() => pattern.test(output()) || hasExited(), { timeout: 120_000 }).toBe(true);
    expect(output()).toMatch(pattern);
    return pattern.exec(output())[1];
  }

  /** Ctrl-C signals the whole group. Windows has no such signal to send, so npm is ended there. */
  async function interrupt() {
    if (!hasExited()) process.kill(process.platform === 'win32' ? npm.pid : -npm.pid, 'SIGINT');
    await exited;
  }

  async function dispose() {
    await interrupt();
    await rm(dataDir, { recursive: true, force: true, maxRetries: 3 });
  }

  return { pid: npm.pid, output, read, interrupt, dispose };
}
