import { createRequire } from 'node:module';

import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';

const SERVER = `
  import { renderToString } from 'react-dom/server';
  import { StaticPage } from '../testing/StaticPage';
  import { LanguageHead } from './LanguageHead';
  export const html = '<html lang="en"><head>' + renderToString(<LanguageHead />) +
    '</head><body><div id="root">' + renderToString(<StaticPage />) + '</div></body></html>';`;

const CLIENT = `
  import { useEffect } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { loadChunk, StaticPage } from '../testing/StaticPage';
  import { setLanguage } from './languageStore';
  function App() {
    useEffect(() => void Object.assign(window, { loadChunk, setLanguage }), []);
    return <StaticPage />;
  }
  hydrateRoot(document.getElementById('root'), <App />);`;

async function bundle(contents, platform) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    platform,
    jsx: 'automatic',
    conditions: ['keelson-source'],
    mainFields: ['module', 'main'],
    alias: { 'react-native': 'react-native-web' },
    resolveExtensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.js'],
    define: { 'process.env.NODE_ENV': '"development"', __DEV__: 'true', global: 'globalThis' },
  });
  return outputFiles[0].text;
}

let html, client;

beforeAll(async () => {
  const server = { exports: {} };
  const run = new Function('module', 'require', await bundle(SERVER, 'node'));
  run(server, createRequire(import.meta.url));
  html = server.exports.html;
  client = await bundle(CLIENT, 'browser');
});

function open(languages, saved) {
  const problems = [];
  const virtualConsole = new VirtualConsole();
  for (const level of ['error', 'warn', 'jsdomError']) {
    virtualConsole.on(level, (...parts) => problems.push(parts.join(' ')));
  }
  const { window } = new JSDOM(html, {
    url: 'http://localhost',
    runScripts: 'dangerously',
    virtualConsole,
    beforeParse(window) {
      Object.defineProperty(window.navigator, 'languages', { value: languages });
      if (saved) window.localStorage.setItem('keelson.language', saved);
      window.ResizeObserver = class {
        observe() {}
        unobserve() {}
      };
      window.matchMedia = () => Object.assign(new window.EventTarget(), { addListener() {} });
    },
  });
  onTestFinished(() => window.close());
  const root = window.document.documentElement;
  return {
    window,
    problems,
    langAndDir: () => `${root.lang} ${root.dir}`.trim(),
    row: (id) => window.document.getElementById(id),
    async hydrate() {
      window.eval(client);
      await eventually(() => expect(window.loadChunk).toBeDefined());
    },
  };
}

const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });
const choice = (value, version = 1) => JSON.stringify({ version, value });

test.each([
  [['ar-EG'], undefined, 'ar rtl'],
  [['fr', 'ar'], choice('system'), 'ar rtl'],
  [['ar-EG'], choice('en'), 'en ltr'],
  [['en-US@posix'], choice('en'), 'en ltr'],
  [['en-GB'], choice('ar'), 'ar rtl'],
  [['en-GB'], choice('ar', 2), 'en ltr'],
  [['ar'], '{broken', 'ar rtl'],
])('for %j and %s the head script and the app agree on %s', async (languages, saved, expected) => {
  const page = open(languages, saved);
  expect(page.langAndDir()).toBe(expected);
  await page.hydrate();
  expect(page.langAndDir()).toBe(expected);
  expect(page.problems).toEqual([]);
});

test('an English page hydrates into Arabic with no error, its late parts too', async () => {
  const page = open(['ar-EG']);
  expect(page.row('late').textContent).toBe('Products $1,234.50 Jan 1, 1970');
  await page.hydrate();
  await eventually(() => expect(page.row('early').textContent).toContain('المنتجات'));
  page.window.loadChunk();
  await eventually(() => expect(page.row('late').textContent).toContain('١٬٢٣٤٫٥٠'));
  const [early, late] = [page.row('early'), page.row('late')];
  expect(page.window.getComputedStyle(early).marginRight).toBe('7px');
  expect(page.window.getComputedStyle(late).marginRight).toBe('7px');

  page.window.setLanguage('en');
  await eventually(() => expect(page.window.getComputedStyle(early).marginLeft).toBe('7px'));
  expect(page.row('early')).toBe(early);
  expect(page.langAndDir()).toBe('en ltr');
  expect(page.problems).toEqual([]);
});

test('an English reader keeps the static HTML of a part that is still loading', async () => {
  const page = open(['en-GB']);
  const late = page.row('late');
  await page.hydrate();
  page.window.loadChunk();
  await eventually(() => expect(late.textContent).toContain('US$1,234.50'));
  expect(page.row('late')).toBe(late);
  expect(page.problems).toEqual([]);
});

test('a choice made in another tab is followed', async () => {
  const page = open(['en-US']);
  await page.hydrate();
  page.window.localStorage.setItem('keelson.language', choice('ar'));
  page.window.dispatchEvent(new page.window.StorageEvent('storage'));
  await eventually(() => expect(page.row('early').textContent).toContain('المنتجات'));
});
