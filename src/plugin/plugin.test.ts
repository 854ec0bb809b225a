import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { afterEach, beforeEach, expect, test } from 'vitest';

import { withThemeColors } from './index.ts';

const RES = 'android/app/src/main/res';
const CATALOGUE = 'ios/App/Images.xcassets';
const SPLASH = `${CATALOGUE}/SplashScreenBackground.colorset/Contents.json`;
let root;

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}

const writeThemes = (themes) =>
  write('src/theme/themes.ts', `export const themes = ${JSON.stringify(themes)};`);

function androidColors(file) {
  const entries = read(`${RES}/${file}`).matchAll(/<color name="(\w+)">(.*?)</g);
  return Object.fromEntries([...entries].map(([, name, value]) => [name, value]));
}

function iosColor(name) {
  const { colors } = JSON.parse(read(`${CATALOGUE}/Keelson/${name}.colorset/Contents.json`));
  return colors.map(({ appearances = [], color }) =>
    [...appearances.map(({ value }) => value), ...Object.values(color.components)].join(' '),
  );
}

async function prebuild(options, app = {}) {
  const config = withThemeColors({ name: 'App', slug: 'app', ...app }, options);
  for (const platform of ['ios', 'android']) {
    await config.mods[platform].finalized({ ...config, modRequest: { projectRoot: root } });
  }
}

beforeEach(() => {
  root = fs.mkdtempSync(path.join(tmpdir(), 'keelson plugin-'));
  write('ios/App/AppDelegate.swift', '');
  write(SPLASH, 'from the splash plugin');
  write(`${RES}/values/styles.xml`, '<resources><style name="AppTheme"></style></resources>');
  write(`${RES}/values/colors.xml`, '<resources><color name="own">#123456</color></resources>');
});

afterEach(() => fs.rmSync(root, { recursive: true }));

test('every notation keeps its alpha, and a missing theme falls back as in the app', async () => {
  writeThemes({
    light: { colors: { onBrand: '#1234', veil: 'rgba(0, 0, 0, 0)', ink: ' RED ', size: 4 } },
    dark: { colors: { onBrand: 'hsla(0, 0%, 100%, 0.5)', ink: '#00ff0080' } },
    highContrastLight: { colors: { onBrand: '#000' } },
  });
  await prebuild();
  expect(androidColors('values/keelson_colors.xml')).toEqual({
    keelson_on_brand: '#44112233',
    keelson_veil: '#00000000',
    keelson_ink: '#FFFF0000',
  });
  expect(androidColors('values-night/keelson_colors.xml')).toEqual({
    keelson_on_brand: '#80FFFFFF',
    keelson_veil: '#00000000',
    keelson_ink: '#8000FF00',
  });
  expect(iosColor('keelson_on_brand')).toEqual([
    '0x11 0x22 0x33 0.267',
    'dark 0xFF 0xFF 0xFF 0.502',
    'high 0x00 0x00 0x00 1.000',
    'dark high 0xFF 0xFF 0xFF 0.502',
  ]);
});

test('a theme may import other files, and use dynamic, system and platform values', async () => {
  write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  write('src/palette.ts', 'export enum Palette { Ink = "#111" }');
  write(
    'look.ts',
    `import { DynamicColor, hs, SystemColor } from 'keelson/style';
    import { Platform } from 'react-native';
    import { Palette } from '@/palette';
    export const light = {
      ink: Platform.select({ android: Palette.Ink, default: '#222' }),
      rule: DynamicColor({ light: 'ink', dark: '#eee' }),
      link: SystemColor.link,
      gap: hs(8),
      font: 'serif',
    };`,
  );
  await prebuild({ themes: './look' });
  const night = androidColors('values-night/keelson_colors.xml');
  expect(night).toEqual({ keelson_ink: '#FF111111', keelson_rule: '#FFEEEEEE' });
  expect(iosColor('keelson_rule')[0]).toBe('0x22 0x22 0x22 1.000');
});

test.each([
  ['the theme', undefined, {}, {}, true],
  ['the app', undefined, { dark: { backgroundColor: 'red' } }, { backgroundColor: 'red' }, false],
  ['neither', { background: false }, {}, {}, false],
])('the splash and root background come from %s', async (_, options, splash, app, isThemed) => {
  writeThemes({ light: { background: { app: '#fff' } }, dark: { background: { app: '#000' } } });
  await prebuild(options, { ...app, plugins: [['expo-splash-screen', splash]] });
  expect(read(SPLASH).includes('luminosity')).toBe(isThemed);
  expect(read(`${RES}/values/styles.xml`).includes('keelson_background_app')).toBe(isThemed);
  expect(androidColors('values/colors.xml')).toEqual({
    own: '#123456',
    splashscreen_background: isThemed ? '#FFFFFFFF' : undefined,
  });
});

test.each([
  [{ light: { a: '#12' } }, {}, '"a" is "#12" in light'],
  [{ light: { a: 'red' }, dark: { a: 'rde' } }, {}, '"a" is "rde" in dark'],
  [{ light: { aB: 'red', a: { b: 'red' } } }, {}, '"aB" and "a.b" would both be keelson_a_b'],
  [{ dark: {} }, {}, 'has no light theme'],
  [{ light: { a: 'red' } }, { background: 'b' }, '"b" is not a literal colour of the theme'],
  [{}, { themes: 'gone.ts' }, 'gone.ts does not exist'],
  [{}, { themes: 'broken.ts' }, /broken\.ts could not be loaded.*\n.*nowhere is not defined/],
  [{}, { theme: 'a.ts' }, 'there is no option "theme"'],
  [{}, { themes: 4 }, 'option "themes" is 4'],
  [{}, './a.ts', 'its options are "./a.ts"'],
])('%j with %j is refused before anything is written', async (themes, options, message) => {
  writeThemes(themes);
  write('broken.ts', 'export const themes = nowhere;');
  await expect(prebuild(options)).rejects.toThrow(message);
  expect(fs.existsSync(path.join(root, CATALOGUE, 'Keelson'))).toBe(false);
});
