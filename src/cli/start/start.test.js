import { appendFileSync } from 'node:fs';

import { describe, expect, test } from 'vitest';

import { survivors } from '../../../scripts/test/processTree.js';
import { sampleApp } from '../testing/sampleApp.js';

const SOON = { timeout: 20_000, interval: 100 };

async function start(app = sampleApp(), env = {}) {
  const run = app.npm(['start'], env);
  await expect.poll(run.output, SOON).toContain('Expo Go');
  const [, port] = /Web +http:\/\/localhost:(\d+)/.exec(run.output());
  const api = async () => (await fetch(`http://127.0.0.1:${port}/api/word`)).json();
  return { ...run, port, api };
}

const find = (tree, pattern) => tree.findLast(({ command }) => pattern.test(command)).pid;

describe.skipIf(process.platform === 'win32')('no process is left after', () => {
  test.each([
    ['SIGTERM to npm', ([npm]) => npm.pid, 'SIGTERM'],
    ['a closed terminal', ([npm]) => -npm.pid, 'SIGHUP'],
    ['npm is killed', ([npm]) => npm.pid, 'SIGKILL'],
    ['the launcher is killed', (tree) => find(tree, /scripts.keelson\.js/), 'SIGKILL'],
    ['the CLI is killed', (tree) => find(tree, /bin.keelson\.js/), 'SIGKILL'],
    ['the API crashes', (tree) => find(tree, /main\.ts/), 'SIGKILL'],
    ['Expo crashes', (tree) => find(tree, /cli\.js start --port/), 'SIGKILL'],
  ])('%s', async (_, target, signal) => {
    const run = await start();
    const tree = run.processes();
    process.kill(target(tree), signal);

    await expect.poll(() => survivors(tree), SOON).toEqual([]);
    expect(await run.exited).not.toBe(0);
  });
});

test('the API follows edits, and waits out one that breaks it', async () => {
  const app = sampleApp();
  const { api, port, output } = await start(app);
  const PUBLIC_URL = `http://localhost:${port}`;
  expect(await api()).toEqual({ word: 'one', PUBLIC_URL, NODE_ENV: 'development' });

  app.write('server/word.ts', "export { word } from './later.ts';");
  await expect.poll(output, SOON).toContain('could not restart');
  expect(await api()).toMatchObject({ code: 'API_UNAVAILABLE' });

  app.write('server/later.ts', "export const word = 'two';");
  await expect.poll(api, SOON).toMatchObject({ word: 'two' });

  app.write('.env', Buffer.from('\ufeffPUBLIC_URL = https://example.com\r\n', 'utf16le'));
  await expect.poll(api, SOON).toMatchObject({ PUBLIC_URL: 'https://example.com' });
});

test('a bad port is named, and an API that cannot start fails the command', async () => {
  const app = sampleApp();
  const badPort = app.npm(['start'], { PORT: '80a' });
  expect(await badPort.exited).toBe(1);
  expect(badPort.output()).toContain('PORT must be a whole number from 0 to 65535, not "80a"');

  app.write('server/word.ts', "throw new Error('SMTP_URL is wrong'); export const word = '';");
  const badApi = app.npm(['start']);
  expect(await badApi.exited).toBe(1);
  expect(badApi.output()).toMatch(/SMTP_URL is wrong[^]*The API could not start/);
});

test('packages are installed once, and again when the lock file changes', async () => {
  const app = sampleApp();
  async function installs() {
    const run = app.npm(['start', '--', '--help']);
    expect(await run.exited).toBe(0);
    return run.output().includes('Installing packages');
  }

  expect([await installs(), await installs()]).toEqual([true, false]);
  appendFileSync(app.file('package-lock.json'), '\n');
  expect(await installs()).toBe(true);
});
