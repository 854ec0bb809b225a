import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { check, resolveConfig } from 'prettier';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

import { runTheme } from './index.ts';
import { parseBrand } from './parseBrand.ts';
import { themeSource } from './themeSource.ts';

const STARTER_THEME = path.resolve(import.meta.dirname, '../../../template/src/theme/themes.ts');
let folder, file, log;

beforeEach(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'keelson theme '));
  file = path.join(folder, 'new', 'themes.ts');
  log = vi.spyOn(console, 'log').mockImplementation(() => {});
});

afterEach(async () => {
  log.mockRestore();
  await rm(folder, { recursive: true });
});

const run = (...args) => runTheme(['--out', file, ...args]);
const written = () => readFile(file, 'utf8');

test('the starter’s theme is the output for #6366f1, and Prettier leaves it alone', async () => {
  await run('#6366f1');
  expect(await written()).toBe(await readFile(STARTER_THEME, 'utf8'));
  const options = { ...(await resolveConfig(STARTER_THEME)), filepath: STARTER_THEME };
  expect(await check(await written(), options)).toBe(true);
});

test.each([
  '#663399',
  '663399',
  '#639',
  ' #663399FF ',
  '# 663399',
  "'#663399';",
  'RebeccaPurple',
  'rebecca purple',
  'RGB( 102 , 51 , 153 )',
  'rgb (40% 20% 60%)',
  'hsl(270deg 50% 40%)',
  'hwb(270 20% 40%)',
  'OKLCH(44.03% 0.1603 303.37)',
  'color(srgb 0.4 0.2 0.6)',
])('reads %j', (spelling) => {
  expect(parseBrand(spelling)).toEqual({ hex: '#663399', notes: [] });
});

test('a colour that the shell split at its spaces is put together', async () => {
  await run('rgb(102', '51', '153)');
  expect(await written()).toBe(themeSource('#663399'));
});

test.each([
  ['#66339980', /alpha was dropped: #663399/],
  ['oklch(70% 0.4 150)', /outside sRGB/],
  ['rgb(300 0 0)', /outside sRGB.*#ff0000/],
])('says what it changed in %s', async (colour, note) => {
  await run(colour);
  expect(log.mock.calls.join('\n')).toMatch(note);
});

test.each([
  [[], /Give a brand colour/],
  [[''], /not a CSS colour/],
  [['blurple'], /"blurple" is not a CSS colour/],
  [['constructor'], /not a CSS colour/],
  [['#12345'], /not a CSS colour/],
  [['rgb(1 2'], /not a CSS colour/],
  [['rgb(1 2 3'], /not a CSS colour/],
  [['rgb(10 20)'], /not a CSS colour/],
  [['12', '34', '56'], /not a CSS colour/],
  [['red', 'blue'], /not a CSS colour/],
  [['transparent'], /fully transparent/],
  [['red', '--froce'], /--froce[^]*Usage/],
  [['red', '--out', 'theme.json'], /TypeScript file/],
])('refuses %j and writes nothing', async (args, message) => {
  await expect(run(...args)).rejects.toThrow(message);
  await expect(written()).rejects.toThrow('ENOENT');
});

test('replaces its own output, even after a checkout changed the line endings', async () => {
  await run('red');
  await writeFile(file, `\uFEFF${(await written()).replaceAll('\n', '\r\n')}`);
  await run('teal');
  expect(await written()).toBe(themeSource('#008080'));
});

test.each([
  ['a changed value', (source) => source.replace('md: 10', 'md: 11')],
  ['an added line', (source) => `${source}export const mine = 1;\n`],
  ['other content', () => 'export const themes = {};\n'],
])('keeps a file with %s until forced', async (_, edit) => {
  await run('red');
  const edited = edit(await written());
  await writeFile(file, edited);
  await expect(run('teal')).rejects.toThrow('--force');
  expect(await written()).toBe(edited);
  await run('teal', '--force');
  expect(await written()).toBe(themeSource('#008080'));
});

test('names a folder that is in the way', async () => {
  await mkdir(file, { recursive: true });
  await expect(run('red')).rejects.toThrow(`Can't use ${file}`);
});
