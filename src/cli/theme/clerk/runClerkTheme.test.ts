import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { afterEach, beforeEach, expect, test, vi } from 'vitest';

import { themes } from '../../../../template/src/theme/themes.ts';
import { runTheme } from '../index.ts';
import { toClerkTheme } from './toClerkTheme.ts';

const STARTER = path.resolve(import.meta.dirname, '../../../../template/src/theme/themes.ts');
const plugin = createRequire(import.meta.url)('@clerk/expo-native-components/app.plugin.js');
const { validateThemeJson, VALID_COLOR_KEYS } = plugin._testing;
let folder, out;

beforeEach(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'keelson clerk '));
  out = path.join(folder, 'clerk-theme.json');
  vi.spyOn(console, 'log').mockImplementation(() => {});
});
afterEach(() => rm(folder, { recursive: true }));

const run = (...args) => runTheme(['clerk', '--from', STARTER, '--out', out, ...args]);

test('gives every colour that Clerk’s plugin knows, in a file that it accepts', async () => {
  await run();
  const theme = JSON.parse(await readFile(out, 'utf8'));
  expect(() => validateThemeJson(theme)).not.toThrow();
  for (const colors of [theme.colors, theme.darkColors]) {
    expect(Object.keys(colors).sort()).toEqual([...VALID_COLOR_KEYS].sort());
  }
  expect(theme.colors.primary).toBe(themes.light.colors.brand.primary);
  expect(theme.darkColors.background).toBe(themes.dark.colors.background.surface);
  expect(theme.design).toEqual({ borderRadius: 10 });
});

test('takes an edited theme in any CSS notation, and names a token that is no colour', () => {
  const light = structuredClone(themes.light);
  light.colors.brand.primary = 'Teal';
  light.colors.state.error = 'rgba(255, 0, 0, 0.5)';
  light.fonts.family.body = 'Inter';
  const theme = toClerkTheme({ light });
  expect(() => validateThemeJson(theme)).not.toThrow();
  expect(theme).toMatchObject({
    colors: { primary: '#008080', danger: '#ff000080' },
    darkColors: undefined,
    design: { fontFamily: 'Inter' },
  });

  light.colors.text.onBrand = 'whit';
  expect(() => toClerkTheme({ light })).toThrow('themes.light.colors.text.onBrand must be');
});

test('replaces a file that differs only when forced', async () => {
  await writeFile(out, '{ "colors": {} }');
  await expect(run()).rejects.toThrow('--force');
  expect(await readFile(out, 'utf8')).toBe('{ "colors": {} }');
  await run('--force');
  await run();
  await expect(run('--from', 'nowhere.ts')).rejects.toThrow('There is no nowhere.ts');
});
