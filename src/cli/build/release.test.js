import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { expect, onTestFinished, test } from 'vitest';

import { describeRelease } from './release.ts';

function release(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'keelson-release-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return describeRelease(folder);
}

test('saves every page and script once, and no large download', async () => {
  const script = `/_expo/static/js/web/index-${'0a'.repeat(16)}.js`;
  const large = Buffer.alloc(3_000_000);
  const { files } = await release({
    [script]: large,
    [`${script}.map`]: '',
    '(app)/index.html': '',
    '(auth)/sign-in.html': '',
    'index.html': '',
    'index.html.br': '',
    '_expo/.routes.json': '',
    'api/index.html': '',
    'film.mp4': large,
  });
  expect(Object.fromEntries(files)).toEqual({
    [script]: null,
    '/(auth)/sign-in.html': expect.any(String),
    '/index.html': expect.any(String),
  });
});

test("a release's id follows its contents", async () => {
  const [a, same, b] = await Promise.all(['a', 'a', 'b'].map((t) => release({ 'index.html': t })));
  expect(a.id).toBe(same.id);
  expect(a.id).not.toBe(b.id);
});
