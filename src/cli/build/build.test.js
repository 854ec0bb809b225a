import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';

import { expect, test } from 'vitest';

import { sampleApp } from '../testing/sampleApp.js';

test('serve builds what is missing, and no later build takes anything from it', async () => {
  const app = sampleApp();
  const read = (name) => readFileSync(app.file(`dist/web/${name}`));

  const serve = app.npm(['run', 'serve'], { PAGE: 'first', NODE_ENV: 'development' });
  await expect.poll(serve.output, { timeout: 20_000 }).toMatch(/Listening on \d+/);
  const [, port] = /Listening on (\d+)/.exec(serve.output());
  const { WEB_DIR, ...reply } = await (await fetch(`http://127.0.0.1:${port}`)).json();
  expect(reply).toMatchObject({ word: 'one', NODE_ENV: 'production' });
  expect(brotliDecompressSync(read('index.html.br'))).toEqual(read('index.html'));
  expect(gunzipSync(read('index.html.gz'))).toEqual(read('index.html'));

  expect(await app.npm(['run', 'build'], { PAGE: 'broken' }).exited).toBe(1);
  expect(String(read('index.html'))).toMatch(/^first/);

  expect(await app.npm(['run', 'build'], { PAGE: 'second' }).exited).toBe(0);
  expect(String(read('index.html'))).toMatch(/^second/);
  expect(readFileSync(path.join(WEB_DIR, 'index.html'), 'utf8')).toMatch(/^first/);

  const tree = serve.processes();
  process.kill(tree.at(-1).pid, 'SIGKILL');
  await serve.exited;
  expect(await app.npm(['run', 'build'], { PAGE: 'third' }).exited).toBe(0);
  expect(readdirSync(app.file('dist')).sort()).toEqual(['keelson-build.json', 'server', 'web']);
});

test('--out never replaces a folder that is not a build', async () => {
  const app = sampleApp();
  const build = app.npm(['run', 'build', '--', '--out', '.'], { PAGE: 'first' });

  expect(await build.exited).toBe(1);
  expect(build.output()).toContain(`${app.file('server')} was not made by a build`);
  expect(readdirSync(app.file('server')).sort()).toEqual(['main.ts', 'word.ts']);
});
