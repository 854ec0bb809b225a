import { describe, expect, test } from 'vitest';

import { parseEnvFile } from './envFile.ts';
import { readSettings } from './readSettings.ts';

describe('settings', () => {
  test('are all optional, and forgive spaces and case', () => {
    expect(readSettings({ PORT: ' ' })).toMatchObject({ port: 3000, development: false });
    expect(
      readSettings({ PORT: ' 0 ', PUBLIC_URL: 'HTTPS://App.Example.com/', LOG_LEVEL: 'WARN' }),
    ).toMatchObject({
      port: 0,
      publicUrl: 'https://app.example.com',
      https: true,
      logLevel: 'warn',
    });
  });

  test.each([
    ['PORT', '65536'],
    ['PORT', '80a'],
    ['HOST', 'http://localhost'],
    ['PUBLIC_URL', 'app.example.com'],
    ['PUBLIC_URL', 'https://example.com/app'],
    ['PUBLIC_URL', 'https://user:hunter2@example.com'],
    ['DATABASE_URL', 'mysql://user:hunter2@localhost/app'],
    ['DATABASE_URL', 'postgres://user:12/hunter2@localhost/app'],
    ['AUTH_SECRET', 'hunter2'],
    ['SMTP_URL', 'http://user:hunter2@localhost'],
    ['SMTP_URL', 'smtp://user:25#hunter2@localhost'],
    ['MAIL_FROM', 'a@example.com\nBcc: b@example.com'],
    ['TRUSTED_PROXIES', '10.0.0.0/33'],
    ['LOG_LEVEL', 'loud'],
  ])('name a bad %s, and never echo a secret (case %#)', (name, value) => {
    const read = () => readSettings({ [name]: value });
    expect(read).toThrow(`  ${name} `);
    expect(read).not.toThrow('hunter2');
  });

  test('report every bad one at once', () => {
    expect(() => readSettings({ PORT: 'x', LOG_LEVEL: 'x' })).toThrow(/PORT.*\n.*LOG_LEVEL/);
  });
});

describe('.env', () => {
  const text = '# note\n  A = 1  \nB= \nexport C="x # é" # note\nD=p#ss # note\nE="a\nb"\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['a BOM and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 with no BOM', utf16(text)],
  ])('reads the same saved with %s', (_name, bytes) => {
    expect(parseEnvFile(bytes)).toEqual({ A: '1', B: '', C: 'x # é', D: 'p#ss', E: 'a\nb' });
  });

  test.each([
    ['A=1\nSECRET hunter2', 'Line 2 of .env is not NAME=value'],
    ['SECRET="hunter2\nA=1', 'Line 1 of .env (SECRET) has no closing quote'],
    ['SECRET=hunter2é', 'Line 1 of .env (SECRET) is in an unknown encoding'],
  ])('names the line it cannot read (case %#)', (content, message) => {
    const parse = () => parseEnvFile(Buffer.from(content, 'latin1'));
    expect(parse).toThrow(message);
    expect(parse).not.toThrow('hunter2');
  });
});
