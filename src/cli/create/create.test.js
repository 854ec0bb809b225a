import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

import { collectStarter } from '../../../scripts/package/starter.js';
import { appFiles } from './appFiles.ts';
import { fillDestination } from './destination.ts';
import { packagesFor } from './lockedPackages.ts';
import { readOptions } from './options.ts';

const starter = collectStarter();
const keelson = { version: '9.8.7', resolved: 'file:vendor/keelson-9.8.7.tgz' };

let cwd;
beforeEach(() => void (cwd = fs.mkdtempSync(path.join(tmpdir(), 'keelson create-'))));
afterEach(() => fs.rmSync(cwd, { recursive: true }));

const options = (...args) => readOptions([...args, '--yes'], cwd);
const everything = () => fs.readdirSync(cwd, { recursive: true }).sort();

async function create(...args) {
  const files = appFiles(starter, await options(...args), keelson);
  return { files, json: (name) => JSON.parse(files.get(name)) };
}

describe('options', () => {
  test.each([
    [['my-app'], 'My App', 'my-app', 'myapp'],
    [['My App'], 'My App', 'my-app', 'myapp'],
    [['123'], '123', '123', 'app123'],
    [['café'], 'Café', 'cafe', 'cafe'],
    [['cafe\u0301'], 'Café', 'cafe', 'cafe'],
    [['some where/iPod_list/'], 'iPod list', 'ipod-list', 'ipodlist'],
    [['native'], 'Native', 'native', 'appnative'],
    [['mailto'], 'Mailto', 'mailto', 'appmailto'],
    [['x', '--name', " Øl's  Straße "], "Øl's Straße", 'ols-strasse', 'olsstrasse'],
    [['shop', '--name', 'متجر'], 'متجر', 'shop', 'shop'],
  ])('%j names the app', async (args, name, slug, scheme) => {
    const { identity } = await options(...args);
    expect(identity).toEqual({ name, slug, scheme, bundleId: `com.example.${scheme}` });
  });

  test.each([
    [[], 'Give a folder'],
    [['My', 'App'], 'Quote a name that has spaces: "My App"'],
    [['متجر'], 'needs Latin letters or digits'],
    [['app', '--name', ' '], 'is blank'],
    [['app', '--name', '{{count}}'], 'placeholder'],
    [['app', '--brand', 'bluish'], '"bluish" is not a CSS colour'],
    [['app', '--brand'], 'Quote a colour'],
    [['app', '--auth', 'constructor'], 'Choose one of better-auth, supabase, clerk'],
    [['app', '--force'], "'--force'"],
  ])('%j is refused before anything is written', async (args, message) => {
    await expect(options(...args)).rejects.toThrow(message);
    expect(everything()).toEqual([]);
  });
});

describe('files', () => {
  test('the name and the brand reach each place, as text', async () => {
    const name = 'Nuts & "Bolts" $&';
    const { files, json } = await create('app', '--name', name, '--brand', 'Teal');

    expect(json('app.json').expo).toMatchObject({
      name,
      slug: 'nuts-bolts',
      scheme: 'nutsbolts',
      ios: { bundleIdentifier: 'com.example.nutsbolts' },
      android: { package: 'com.example.nutsbolts' },
    });
    expect(json('src/locales/en.json').app.name).toBe(name);
    expect(json('src/locales/ar.json').app.name).toBe(name);
    expect(files.get('server/definition.ts')).toContain('name: app.expo.name');
    expect(files.get('src/theme/themes.ts')).toContain("keelson theme '#008080'");
  });

  test('the app is whole, and needs nothing outside itself', async () => {
    const { files } = await create('app');
    const own = ['.gitignore', '.npmrc', '.github/workflows/ci.yml', 'AGENTS.md', 'eas.json'];
    expect([...files.keys()]).toEqual(expect.arrayContaining(own));
    expect(files.get('assets/icon.png')).toEqual(fs.readFileSync('template/assets/icon.png'));

    const texts = [...files].filter(([, text]) => typeof text === 'string');
    const withCondition = texts.filter(([, text]) => text.includes('keelson-source'));
    expect(withCondition.map(([file]) => file)).toEqual([]);

    const imported = texts.flatMap(([file, text]) =>
      [...text.matchAll(/(?:from |import |(?:import|require)\()'(\.[^']*)'/g)].map(
        ([, specifier]) => path.posix.join(path.posix.dirname(file), specifier),
      ),
    );
    const endings = ['', '.ts', '.tsx', '/index.ts'];
    expect(imported.length).toBeGreaterThan(0);
    expect(imported.filter((name) => !endings.some((end) => files.has(name + end)))).toEqual([]);
  });

  test('versions are pinned and locked, and Keelson is the carried copy', async () => {
    const { json } = await create('expo');
    const { name, dependencies, devDependencies, keelson: record } = json('package.json');
    const { keelson: carried, ...others } = { ...dependencies, ...devDependencies };
    const { packages } = json('package-lock.json');

    expect([name, carried, record]).toEqual([
      'expo-app',
      keelson.resolved,
      { createdWith: '9.8.7' },
    ]);
    for (const [library, version] of Object.entries(others)) {
      expect(packages[`node_modules/${library}`].version).toBe(version);
    }
    for (const unused of ['@playwright/test', '@clerk/expo', '@supabase/supabase-js']) {
      expect(packages[`node_modules/${unused}`]).toBeUndefined();
    }
  });

  test.each([
    ['Supabase', '@supabase/supabase-js', 'docs/providers.md'],
    ['clerk', '@clerk/expo', 'docs/clerk.md'],
  ])('--auth %s sets the provider up as its page says', async (auth, library, page) => {
    const { files, json } = await create('app', '--auth', auth);
    const provider = auth.toLowerCase();
    const adapter = files.get('src/api/authAdapter.ts');
    const settings = (text) => [...new Set(text.match(/EXPO_PUBLIC_\w+/g))];

    expect(adapter).toContain(`from 'keelson/auth/${provider}'`);
    expect(files.get('.env')).toContain(`\nAUTH_PROVIDER=${provider}\n`);
    expect(settings(files.get('.env'))).toEqual(settings(adapter));
    expect(settings(adapter)).toEqual(settings(fs.readFileSync(page, 'utf8')));
    expect(json('package-lock.json').packages[`node_modules/${library}`].dev).toBeUndefined();
    expect(json('app.json').expo.plugins.includes(library)).toBe(provider === 'clerk');
  });
});

test('a lock file keeps the nearest copy of what is needed, and marks why', () => {
  const packages = {
    'node_modules/a': { dependencies: { b: '2' }, optionalDependencies: { native: '1' } },
    'node_modules/a/node_modules/b': { peerDependencies: { peer: '1' }, dev: true },
    'node_modules/b': {},
    'node_modules/native': {},
    'node_modules/peer': {
      peerDependencies: { b: '1' },
      peerDependenciesMeta: { b: { optional: true } },
    },
    'node_modules/tool': {},
  };
  const kept = packagesFor({ dependencies: { a: '1' }, devDependencies: { tool: '1' } }, packages);

  expect(
    Object.entries(kept).map(([folder, { dev, optional }]) => [folder, dev, optional]),
  ).toEqual([
    ['node_modules/a', undefined, undefined],
    ['node_modules/a/node_modules/b', undefined, undefined],
    ['node_modules/native', undefined, true],
    ['node_modules/peer', undefined, undefined],
    ['node_modules/tool', true, undefined],
  ]);
});

describe('destination', () => {
  const writeApp = async (staging) => fs.writeFileSync(path.join(staging, 'app.json'), 'new');

  test('a file, or a folder with something in it, is refused', async () => {
    fs.writeFileSync(path.join(cwd, 'notes.txt'), '');
    await expect(options('.')).rejects.toThrow('is not empty (it has notes.txt)');
    await expect(options('notes.txt')).rejects.toThrow('is a file');
  });

  test('an empty clone is filled', async () => {
    fs.mkdirSync(path.join(cwd, '.git'));
    await fillDestination((await options('.')).folder, writeApp);
    expect(everything()).toEqual(['.git', 'app.json']);
  });

  test.each(['.', 'new/parents/app'])('a failure in %s leaves nothing', async (folder) => {
    const filled = fillDestination(path.join(cwd, folder), async (staging) => {
      await writeApp(staging);
      throw new Error('No registry');
    });
    await expect(filled).rejects.toThrow('No registry');
    expect(everything()).toEqual([]);
  });

  test('a file that appears meanwhile is not overwritten', async () => {
    const theirs = path.join(cwd, 'app', 'app.json');
    const filled = fillDestination(path.dirname(theirs), async (staging) => {
      await writeApp(staging);
      fs.writeFileSync(theirs, 'theirs');
    });
    await expect(filled).rejects.toThrow('is not empty');
    expect(fs.readFileSync(theirs, 'utf8')).toBe('theirs');
  });
});
