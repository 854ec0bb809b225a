import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';

import { readSettings } from '../settings/readSettings.ts';
import { pagePolicy } from './pagePolicy.ts';

const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const directives = (html, CSP_SOURCES) =>
  pagePolicy(html, readSettings({ CSP_SOURCES }).cspSources).split('; ');

test("allows a page's own inline scripts, as a browser reads them", () => {
  const html =
    '<script src="/a.js"></script><SCRIPT data-x="a>b">one()\r\n</SCRIPT><script>2</script>';
  expect(directives(html)).toContain(`script-src 'self' ${hash('one()\n')} ${hash('2')}`);
});

test('CSP_SOURCES adds to the directives that it names', () => {
  const setting = ' IMG-SRC https: ;\nconnect-src https://a.example, wss://*.b.example:8443;';
  expect(directives('', setting)).toEqual(
    expect.arrayContaining([
      "img-src 'self' data: blob: https:",
      "connect-src 'self' data: blob: https://a.example wss://*.b.example:8443",
      "script-src 'self'",
    ]),
  );
});

test.each([
  ['https://a.example', 'https://a.example'],
  ['img-src', 'img-src'],
  ['frame-ancestors https:', 'frame-ancestors https:'],
  ["script-src 'unsafe-inline'", "'unsafe-inline'"],
  ['img-src https: connect-src https:', 'connect-src'],
])('CSP_SOURCES=%s is refused', (setting, culprit) => {
  expect(() => directives('', setting)).toThrow(new RegExp(`CSP_SOURCES .* not "${culprit}"`));
});
