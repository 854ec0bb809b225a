import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from 'vitest';

import { localeProblems } from './testing/localeProblems';

const ROOT = path.resolve(import.meta.dirname, '../..');
const folders = globSync('{src,template}/**/locales', {
  cwd: ROOT,
  exclude: (name) => ['node_modules', 'dist', 'ios', 'android'].includes(path.basename(name)),
});

function readLocales(folder) {
  const cwd = path.join(ROOT, folder);
  return Object.fromEntries(
    globSync('*.json', { cwd }).map((file) => [
      path.basename(file, '.json'),
      JSON.parse(readFileSync(path.join(cwd, file), 'utf8').replace(/^\uFEFF/, '')),
    ]),
  );
}

test('the search reaches the package and the starter', () => {
  expect(folders).toContain(path.join('src', 'i18n', 'locales'));
  expect(folders).toContain(path.join('template', 'src', 'locales'));
});

test.each(folders)('%s is complete in every language', (folder) => {
  expect(localeProblems(readLocales(folder))).toEqual([]);
});

test('each kind of fault is reported', () => {
  const en = { a: { b: 'B' }, hi: 'Hi {{name}}', no: 'No', n_one: 'One', n_other: '{{count}}' };
  const forms = {
    n_zero: '0',
    n_one: '1',
    n_few: 'few',
    n_many: '{{count}}',
    n_other: '{{count}}',
  };
  expect(localeProblems({ en, ar: { hi: '{{nom}}', no: ' ', extra: 'x', ...forms } })).toEqual([
    'ar: a.b is missing',
    'ar: hi has [nom] for [name]',
    'ar: no has no text',
    'ar: n lacks its two form',
    'ar: n has [] for [count]',
    'ar: extra is not in English',
  ]);
  expect(localeProblems({ en })).toEqual(['ar.json is missing']);
});
