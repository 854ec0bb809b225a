import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';

import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { startTestServer } from '../testing/testServer.ts';

const SCRIPT = `_expo/static/js/web/entry-${'0a'.repeat(16)}.js`;
const FILES = [
  ...['index.html', '(app)/index.html', '+not-found.html', '(auth)/sign-in.html', 'favicon.ico'],
  ...['products/index.html', 'products/new.html', 'products/[id].html', '(app)/products/[id].html'],
  ...['[shop]/about.html', 'docs/[...page].html', 'a b.txt', '.env', '.well-known/security.txt'],
  ...[SCRIPT, `${SCRIPT}.br`, `${SCRIPT}.gz`, '+not-found.html.gz', '../outside.txt'],
];

// Each file holds its own name, so a reply shows which one was sent.
const folder = temporaryFolder();
const WEB_DIR = path.join(folder.location, 'web');
for (const file of FILES) {
  mkdirSync(path.dirname(path.join(WEB_DIR, file)), { recursive: true });
  writeFileSync(path.join(WEB_DIR, file), file);
}
const server = await startTestServer({}, { WEB_DIR });
const browser = server.client();
afterAll(() => server.close().then(folder.remove));

test.each([
  ['/', 'index.html'],
  ['/sign-in?next=/products', '(auth)/sign-in.html'],
  ['/products/', 'products/index.html'],
  ['/products/new', 'products/new.html'],
  ['/products/about', 'products/[id].html'],
  ['/products/a%2Fb.c%25', 'products/[id].html'],
  ['/(app)/products/7', 'products/[id].html'],
  ['/corner/about', '[shop]/about.html'],
  ['/docs/a/b/c', 'docs/[...page].html'],
  ['/a%20b.txt', 'a b.txt'],
  ['/.well-known/security.txt', '.well-known/security.txt'],
])('%s is %s', async (url, file) => {
  expect(await browser.get(url)).toMatchObject({ status: 200, text: file });
});

test.each([
  ...['/missing', '/products/7/extra', '/+not-found', '/_expo/static/old.js', '/.env', '/%E0%A4%A'],
  ...['/../outside.txt', '/%2e%2e%2foutside.txt', '/..%5coutside.txt', '/index.html%00'],
])('%s is the not-found page', async (url) => {
  expect(await browser.get(url)).toMatchObject({ status: 404, text: '+not-found.html' });
});

test('the not-found page keeps its status when compressed', async () => {
  const reply = await browser.get('/missing', { 'accept-encoding': 'gzip' });
  expect(reply).toMatchObject({ status: 404, text: '+not-found.html.gz' });
});

test('no page answers for the API', async () => {
  expect((await browser.get('/api/about')).json.code).toBe('NOT_FOUND');
});

test.each([
  ['gzip, deflate, br', 'br', '.br'],
  ['br;q=0, GZIP;q=0.5', 'gzip', '.gz'],
  ['identity', undefined, ''],
])(
  'a hashed script for "%s" is immutable and encoded as %s',
  async (accepted, encoding, extension) => {
    const { text, headers } = await browser.get(`/${SCRIPT}`, { 'accept-encoding': accepted });
    expect(text).toBe(SCRIPT + extension);
    expect(headers['content-encoding']).toBe(encoding);
    expect(headers).toMatchObject({
      vary: 'Accept-Encoding',
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': 'public, max-age=31536000, immutable',
    });
  },
);

test('a page is revalidated by its own ETag', async () => {
  const { headers } = await browser.get('/');
  expect(headers).toMatchObject({ 'cache-control': 'no-cache', 'x-frame-options': 'DENY' });
  const cached = { 'if-none-match': headers.etag };
  expect(await browser.get('/', cached)).toMatchObject({ status: 304, text: '' });
  expect((await browser.get('/products', cached)).status).toBe(200);
});

test('HEAD gives the headers alone', async () => {
  const reply = await browser.send('HEAD', '/');
  expect(reply).toMatchObject({ status: 200, text: '', headers: { 'content-length': '10' } });
});
