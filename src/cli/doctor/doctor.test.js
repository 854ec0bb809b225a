import path from 'node:path';

import { afterEach, describe, expect, test, vi } from 'vitest';

import { isSupported } from '../../../template/scripts/bootstrap/node.js';
import { themeSource } from '../theme/themeSource.ts';
import { userSetting } from '../userSetting.ts';
import { checkContrast } from './checks/checkContrast.ts';
import { checkLocales } from './checks/checkLocales.ts';
import { checkNode } from './checks/checkNode.ts';
import { checkPackages } from './checks/checkPackages.ts';
import { checkSettings } from './checks/checkSettings.ts';
import { runDoctor } from './index.ts';
import { requireReadableLocales } from './locales/requireReadableLocales.ts';
import { appWith } from './testing/appWith.js';

const CLEAN = { findings: [], notes: [] };
const problems = ({ findings }) => findings.map(({ problem }) => problem);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const AS_UTF8 = {
  plain: (text) => text,
  BOM: (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'stray spaces': (text) => ` ${text.replaceAll('\n', ' \t\n  ')}`,
};
const AS_UTF16 = {
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'UTF-16, big-endian': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16, unmarked': utf16,
};

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

describe('the command', () => {
  async function doctor(root) {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await runDoctor([], root);
    return { code: process.exitCode ?? 0, output: log.mock.calls.join('\n') };
  }

  test('passes the starter', async () => {
    const starter = path.resolve(import.meta.dirname, '../../../template');
    expect(await doctor(starter)).toEqual({ code: 0, output: expect.not.stringContaining('✗') });
  });

  test('runs every check with nothing installed and a file that it cannot read', async () => {
    const root = appWith({ 'package.json': {}, '.env/x': '', 'src/locales/en.json': '{,}' });
    const { code, output } = await doctor(root);
    expect(code).toBe(1);
    expect(output).toContain('Not installed: expo.\n      Fix: Run: npm install');
    expect(output.match(/^✗ \w+/gm)).toEqual(['✗ Packages', '✗ Settings', '✗ Locales', '✗ Theme']);
  });
});

describe('Node', () => {
  test('is judged as the npm scripts judge it', () => {
    const root = appWith({});
    for (const version of [
      '20.19.0',
      '22.17.1',
      '22.18.0',
      '23.9.0',
      '24.2.0',
      '24.3.0',
      '26.0.0',
    ]) {
      expect(checkNode(root, version).findings, version).toHaveLength(isSupported(version) ? 0 : 1);
    }
  });

  test('20 is only a note where the npm scripts fetch a newer one', () => {
    const root = appWith({ 'scripts/bootstrap/node.js': '' });
    expect(checkNode(root, '20.19.0')).toEqual({ findings: [], notes: [expect.any(String)] });
    expect(checkNode(root, '18.20.0').findings).toHaveLength(1);
  });
});

test('a package outside the version set is a finding, unless it is tested or excluded', () => {
  const asked = { react: '19.3.0', a: '~1.0.0', b: '~1.0.0', 'expo-updates': '~58.0.24' };
  const installed = { expo: '58.1.4', react: '19.2.0', a: '1.0.5', b: '2.0.0' };
  const app = (updates) =>
    appWith({
      'package.json': { dependencies: asked, expo: { install: { exclude: ['b'] } } },
      'node_modules/expo/bundledNativeModules.json': asked,
      ...Object.fromEntries(
        Object.entries({ ...installed, 'expo-updates': updates }).map(([name, version]) => [
          `node_modules/${name}/package.json`,
          { version },
        ]),
      ),
    });

  expect(checkPackages(app('58.0.23')).findings).toEqual([
    {
      problem: 'react is 19.2.0, and Expo asks for 19.3.0.',
      fix: 'Run: npm install "react@19.3.0"',
    },
  ]);
  expect(checkPackages(app('58.0.22')).findings).toHaveLength(2);
});

describe('settings', () => {
  const check = (content, given = {}) => checkSettings(appWith({ '.env': content }), given);

  test.each(Object.entries({ ...AS_UTF8, ...AS_UTF16 }))('read the same saved as %s', (_, save) => {
    const root = appWith({ '.env': save('PORT=eighty\nWEB_DIR=\nHOST=localhost\n') });
    expect(problems(checkSettings(root, {}))).toEqual([
      'PORT must be a whole number from 0 to 65535, not "eighty".',
    ]);
    vi.stubEnv('WEB_DIR', '').stubEnv('PORT', '');
    expect([userSetting(root, 'PORT'), userSetting(root, 'WEB_DIR')]).toEqual([
      'eighty',
      undefined,
    ]);
    vi.unstubAllEnvs();
  });

  test('in the environment win', () => {
    expect(check('PORT=eighty', { PORT: '80' })).toEqual(CLEAN);
  });

  test('are named without their secrets', () => {
    const names = ['DATABASE_URL', 'AUTH_SECRET', 'SMTP_URL', 'EXPO_PUBLIC_API_URL'];
    const report = check(names.map((name) => `${name}=http://a:hunter2@b/c`).join('\n'));
    expect(problems(report).map((problem) => problem.split(' ')[0])).toEqual(names);
    expect(JSON.stringify([report, check('hunter2')])).not.toContain('hunter2');
  });

  test('that Expo would miss or misread are findings', () => {
    const line = 'EXPO_PUBLIC_API_URL=https://app.example.com\n';
    for (const save of Object.values(AS_UTF8)) expect(check(save(line))).toEqual(CLEAN);
    expect(problems(check(utf16(line)))).toEqual([expect.stringContaining('UTF-16')]);
    expect(problems(check('EXPO_PUBLIC_A=b#c'))).toEqual(['Expo misreads EXPO_PUBLIC_A in .env.']);
  });
});

describe('locales', () => {
  const app = (en, ar) => appWith({ 'src/locales/en.json': en, 'src/locales/ar.json': ar });
  const ARABIC = '{\n"hi": "أهلاً"\n}\n';

  test('each kind of fault is reported', () => {
    const en = { a: { b: 'B' }, hi: 'Hi {{name}}', no: 'No', n_one: 'One', n_other: '{{count}}' };
    const forms = { n_zero: '0', n_one: '1', n_few: 'few', n_many: '{{count}}', n_other: '{{ع}}' };
    const report = checkLocales(app(en, { hi: '{{nom}}', no: ' ', 'no ': 'x', ...forms }));
    expect(problems(report).map((text) => text.replace('src/locales/ar.json: ', ''))).toEqual([
      '"a.b" is missing.',
      '"hi" has the placeholders {{nom}}, and needs {{name}}.',
      '"no" has no text.',
      '"n_two" is missing.',
      '"n_few" has the placeholders none, and needs {{count}}.',
      '"n_other" has a malformed placeholder.',
      '"no " is not in en.json.',
    ]);
  });

  test("a feature needs each of the app's languages, and a file needs a language's name", () => {
    const files = ['locales/en', 'locales/fr', 'features/a/locales/en', 'features/a/locales/en 2'];
    const root = appWith(Object.fromEntries(files.map((name) => [`src/${name}.json`, {}])));
    expect(problems(checkLocales(root))).toEqual([
      'src/features/a/locales/fr.json is missing.',
      'src/features/a/locales/en 2.json is not named for a language.',
    ]);
  });

  test('a text that a generator marked is a note', () => {
    expect(checkLocales(app({ hi: 'Hi' }, { hi: '[en] Hi' }))).toEqual({
      findings: [],
      notes: ['src/locales/ar.json has 1 to translate, marked "[en]".'],
    });
  });

  test.each(Object.entries(AS_UTF8))('are read when saved as %s', (_, save) => {
    expect(checkLocales(app({ hi: 'Hi' }, save(ARABIC)))).toEqual(CLEAN);
  });

  test.each([
    ...Object.values(AS_UTF16).map((save) => ['is saved as UTF-16', save(ARABIC)]),
    ['is saved in an encoding other than UTF-8', Buffer.from('{"hi":"é"}', 'latin1')],
    ['is not valid JSON', '{"hi":"x",}'],
  ])('one that %s is named, with the cause', (cause, content) => {
    const root = app({ hi: 'Hi' }, content);
    const message = `src/locales/ar.json ${cause}`;
    expect(problems(checkLocales(root))).toEqual([expect.stringContaining(message)]);
    expect(() => requireReadableLocales(root)).toThrow(message);
  });
});

describe('contrast', () => {
  const check = (edit) =>
    checkContrast(appWith({ 'src/theme/themes.ts': `${themeSource('#ffff00')}\n${edit}` }));

  test('of generated themes passes', async () => {
    expect(await check('')).toEqual(CLEAN);
  });

  test("is measured against each scheme's own ratio, and through transparency", async () => {
    const report = await check(`
      for (const { colors } of [light, highContrastLight]) {
        colors.background.inverse = 'black';
        colors.text.inverse = '#777';
      }
      dark.colors.text.onState = 'rgba(0, 0, 0, 0)';`);
    expect(problems(report)).toEqual([
      expect.stringMatching(/^dark: text.onState on state.\w+ is 1:1, and needs 4.5:1/),
      'highContrastLight: text.inverse on background.inverse is 4.68:1, and needs 7:1.',
    ]);
  });

  test('says which colours it could not measure', async () => {
    expect(await check('light.colors.text.muted = {};')).toEqual({
      findings: [],
      notes: [expect.stringMatching(/^light: .* text\.muted\.$/)],
    });
  });
});
