import { Hono } from 'hono';
import { afterAll, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

import { ApiError, idempotent, requireUser, validate } from '../index.ts';
import ar from '../locales/ar.json';
import en from '../locales/en.json';
import { trustedProxies } from '../settings/parsers.ts';
import { refuseWrites } from '../testing/refuseWrites.ts';
import { PASSWORD, startTestServer } from '../testing/testServer.ts';
import { findClientAddress } from './addresses.ts';

const note = z.object({ text: z.string().min(1, 'notes.required') });
const definition = {
  migrations: {
    '0001-notes': (db) => db.schema.createTable('note').addColumn('text', 'text').execute(),
  },
  locales: {
    en: { notes: { required: 'Write something.' } },
    fr: { notes: { required: 'Écrivez.' }, server: { errors: { NOT_FOUND: 'Introuvable.' } } },
  },
  api: new Hono()
    .post('/api/echo', validate('json', note), (c) => c.json(c.req.valid('json')))
    .post('/api/notes', requireUser, validate('json', note), idempotent, async (c) => {
      const { text } = c.req.valid('json');
      await c.var.db.insertInto('note').values({ text }).execute();
      if (text === 'crash') throw new Error('internal detail');
      if (text === 'refuse') throw new ApiError(409, 'CONFLICT');
      return c.json({ id: crypto.randomUUID() }, 201);
    }),
};

const server = await startTestServer(definition);
afterAll(server.close);
const user = await server.signedIn();
const countNotes = async (text) =>
  (await server.db.selectFrom('note').selectAll().where('text', '=', text).execute()).length;

describe.each(['/api/echo', '/api/auth/sign-in/email'])('%s refuses', (path) => {
  const large = JSON.stringify({ text: 'x'.repeat(2_000_000) });
  test.each([
    ['malformed JSON', '{"text":', {}, 400, 'MALFORMED_JSON'],
    ['an empty body', '', {}, 400, 'MALFORMED_JSON'],
    ['Latin-1', Buffer.from('{"text":"é"}', 'latin1'), {}, 400, 'MALFORMED_JSON'],
    ['null', 'null', {}, 400, 'VALIDATION_FAILED'],
    ['deep nesting', '['.repeat(40_000) + ']'.repeat(40_000), {}, 400, 'VALIDATION_FAILED'],
    ['plain text', '{}', { 'content-type': 'text/plain' }, 415, 'UNSUPPORTED_MEDIA_TYPE'],
    ['a large body', large, {}, 413, 'BODY_TOO_LARGE'],
    ['a large chunked body', large, { 'transfer-encoding': 'chunked' }, 413, 'BODY_TOO_LARGE'],
    ['another origin', '{}', { origin: 'https://example.com' }, 403, 'CROSS_SITE_REQUEST'],
    ['another port', '{}', { origin: 'http://127.0.0.1:1' }, 403, 'CROSS_SITE_REQUEST'],
    ['an opaque origin', '{}', { origin: 'null' }, 403, 'CROSS_SITE_REQUEST'],
    ['a sibling site', '{}', { 'sec-fetch-site': 'same-site' }, 403, 'CROSS_SITE_REQUEST'],
  ])('%s', async (_name, body, headers, status, code) => {
    const reply = await user.post(path, body, { connection: 'keep-alive', ...headers });
    expect(reply.status).toBe(status);
    expect(reply.json).toEqual({ code, message: expect.stringMatching(/^[A-Z].* .*\.$/) });
    expect(reply.headers['cache-control']).toBe('no-store');
  });
});

test('takes a chunked body with a byte-order mark', async () => {
  const reply = await user.post('/api/echo', '\uFEFF{"text":"é"}', {
    'transfer-encoding': 'chunked',
  });
  expect(reply.json).toEqual({ text: 'é' });
});

test('refuses text that a database would cut short', async () => {
  expect((await user.post('/api/echo', { text: 'a\0b' })).json.fields.text).toContain('NUL');
});

test('takes writes from whichever address the page was opened at', async () => {
  const lan = server.client({ host: '192.168.1.20:8081', origin: 'http://192.168.1.20:8081' });
  await lan.post('/api/auth/sign-in/email', { email: user.email, password: PASSWORD });
  expect((await lan.post('/api/notes', { text: 'lan' })).status).toBe(201);
});

describe('languages', () => {
  test.each([
    ['ar-EG,en;q=0.5', ar.server.errors.NOT_FOUND],
    ['de, en;q=0.4, AR;q=0.9', ar.server.errors.NOT_FOUND],
    ['ar;q=0, *', en.server.errors.NOT_FOUND],
    ['fr-CA', 'Introuvable.'],
    ['__proto__,;;', en.server.errors.NOT_FOUND],
  ])('%s', async (language, message) => {
    const { json } = await user.get('/api/missing', { 'accept-language': language });
    expect(json).toEqual({ code: 'NOT_FOUND', message });
  });

  test("an app's language falls back to English where it has no words", async () => {
    const { json } = await user.post('/api/echo', { text: '' }, { 'accept-language': 'fr' });
    expect(json.fields).toEqual({ text: 'Écrivez.' });
    expect(json.message).toBe(en.server.errors.VALIDATION_FAILED);
  });

  test('English and Arabic have the same keys', () => {
    const keysOf = (words) =>
      Object.entries(words).flatMap(([key, value]) =>
        typeof value === 'string'
          ? key.replace(/_[a-z]+$/, '')
          : keysOf(value).map((inner) => `${key}.${inner}`),
      );
    expect(new Set(keysOf(ar))).toEqual(new Set(keysOf(en)));
  });
});

describe('idempotent writes', () => {
  const write = (text, key, caller = user) =>
    caller.post('/api/notes', { text }, { 'idempotency-key': key });

  test('apply once, however many repeats arrive together', async () => {
    const replies = await Promise.all(Array.from({ length: 8 }, () => write('once', 'a')));
    expect(new Set(replies.map(({ status, json }) => `${status} ${json.id}`)).size).toBe(1);
    expect(replies[0].status).toBe(201);
    expect(replies.filter(({ headers }) => headers['idempotency-replayed'])).toHaveLength(7);
    expect(await countNotes('once')).toBe(1);
  });

  test('tie a key to one request of one user', async () => {
    await write('mine', 'b');
    expect((await write('other', 'b')).json.code).toBe('IDEMPOTENCY_KEY_REUSED');
    expect((await write('mine', 'x'.repeat(256))).json.code).toBe('INVALID_IDEMPOTENCY_KEY');
    await write('mine', 'b', await server.signedIn());
    expect(await countNotes('mine')).toBe(2);
  });

  test.each([
    ['crash', 500],
    ['refuse', 409],
  ])('keep neither the write nor the key after a %s', async (text, status) => {
    const reply = await write(text, text);
    expect(reply.status).toBe(status);
    expect(reply.text).not.toMatch(/internal detail|server\.errors/);
    expect(await countNotes(text)).toBe(0);
    expect((await write('retried', text)).status).toBe(201);
  });

  test("undo the write when its reply can't be stored", async () => {
    const allow = await refuseWrites(server.db, 'update of reply', 'keelsonIdempotencyKey');
    const { status } = await write('unrecorded', 'c');
    await allow();
    expect(status).toBe(500);
    expect(await countNotes('unrecorded')).toBe(0);
  });
});

test('a database that is down is a 503, never a sign-out, and no secret is logged', async ({
  onTestFinished,
}) => {
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => stdout.mockRestore());
  await using failing = await startTestServer(definition, { LOG_LEVEL: 'debug' });
  const caller = await failing.signedIn();
  expect((await caller.get('/api/health?token=in-the-query')).json).toEqual({ status: 'ok' });

  await failing.db.destroy();
  const replies = [
    await caller.get('/api/health'),
    await caller.get('/api/auth/get-session'),
    await caller.post('/api/notes', { text: 'a' }),
    await caller.post('/api/auth/sign-in/email', { email: caller.email, password: PASSWORD }),
    await caller.post('/api/auth/sign-out'),
  ];
  for (const reply of replies) {
    expect(reply).toMatchObject({ status: 503, json: { code: 'DATABASE_UNAVAILABLE' } });
  }

  const lines = stdout.mock.calls.flatMap(([text]) => text.trimEnd().split('\n'));
  const requestId = replies[0].headers['x-request-id'];
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ requestId, status: 503 }),
  );
  const token = caller.reply.headers['set-cookie'][0].match(/=([^.]+)\./)[1];
  const code = failing.codeFor(caller.email);
  expect(lines.join('')).not.toMatch(new RegExp(`${PASSWORD}|${token}|\\b${code}\\b|in-the-query`));
});

test.each([
  ['203.0.113.5', '198.51.100.1', '203.0.113.5'],
  ['::ffff:10.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['10.0.0.1', '127.0.0.1, 198.51.100.1:4711, 10.2.2.2', '198.51.100.1'],
  ['10.0.0.1', '[2001:db8::1]:443', '2001:db8::1'],
  ['10.0.0.1', '198.51.100.1, unknown', '10.0.0.1'],
])('peer %s forwarding for "%s" is the client %s', (peer, header, client) => {
  expect(findClientAddress(peer, header, trustedProxies('10.0.0.0/8'))).toBe(client);
});
