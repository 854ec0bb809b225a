import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';

import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';

async function bundle(options) {
  const { outputFiles } = await build({
    bundle: true,
    write: false,
    jsx: 'automatic',
    conditions: ['keelson-source'],
    resolveExtensions: ['.web.tsx', '.web.ts', '.web.js', '.tsx', '.ts', '.js'],
    ...options,
  });
  return outputFiles[0].text;
}

function bundleFixture(name, platform, mode = 'development') {
  return bundle({
    entryPoints: [path.join(import.meta.dirname, '../fixtures', name)],
    platform,
    alias: { 'react-native': 'react-native-web' },
    minify: true,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), global: 'globalThis' },
  });
}

async function serve(use) {
  const [server, client, random] = await Promise.all([
    // React reports a hydration mismatch in attributes only in development.
    bundleFixture('server.tsx', 'node'),
    bundleFixture('client.tsx', 'browser'),
    bundleFixture('random.tsx', 'browser', 'production'),
  ]);
  const module = { exports: {} };
  new Function('module', 'require', server)(module, createRequire(import.meta.url));
  const files = {
    '/': await module.exports.renderPage(),
    '/client.js': client,
    '/random': '<!doctype html><div id="root"></div><script src="/random.js"></script>',
    '/random.js': random,
  };
  const site = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(files[url] ?? '');
  });
  await new Promise((resolve) => site.listen(0, '127.0.0.1', resolve));
  await use(`http://127.0.0.1:${site.address().port}`);
  site.closeAllConnections();
  site.close();
}

/** Serves the fixtures, and fails a test in which the page reports an error. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  site: [({}, use) => serve(use), { scope: 'worker' }],
  baseURL: ({ site }, use) => use(site),
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export async function openHydrated(page) {
  await page.goto('/');
  await page.waitForFunction(() => window.isHydrated);
}
