import { expect, test } from 'vitest';

import { pathInApp, pathOfAppLink } from './pathInApp';

test.each(['/', '/products?q=a%20b&x=1', '/products/7#notes', '/a?u=https://example.com'])(
  'follows %s',
  (link) => expect(pathInApp(link)).toBe(link),
);

test.each([
  'https://example.com',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/.//example.com',
  '/a/..//example.com',
  'javascript:alert(1)',
  'products',
  '',
  undefined,
  [['/a', '/b']],
])('refuses %j', (link) => expect(pathInApp(link)).toBeUndefined());

test.each([
  ['keelson://products?q=1', '/products?q=1'],
  ['keelson:///products/7', '/products/7'],
  ['https://app.example.com/products?q=1', '/products?q=1'],
  ['https://app.example.com', '/'],
  ['exp://127.0.0.1:8081/--/settings', '/settings'],
  ['exp://127.0.0.1:8081', undefined],
  ['keelson:////example.com', undefined],
])('reads %s as %s', (url, path) => expect(pathOfAppLink(url)).toBe(path));
