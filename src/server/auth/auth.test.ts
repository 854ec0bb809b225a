import { sql } from 'kysely';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';

import { refuseWrites } from '../testing/refuseWrites.ts';
import { PASSWORD, startTestServer } from '../testing/testServer.ts';

const server = await startTestServer();
afterAll(server.close);
afterEach(() => vi.useRealTimers());

const post = (route, body, headers) => server.client().post(`/api/auth/${route}`, body, headers);
const signUp = (email, password = PASSWORD, name) =>
  post('sign-up/email', { email, password, name });
const signIn = (email, password = PASSWORD, headers) =>
  post('sign-in/email', { email, password }, headers);
const resend = (email) =>
  post('email-otp/send-verification-otp', { email, type: 'email-verification' });
const verify = (email, extra) =>
  post('email-otp/verify-email', { email, otp: server.codeFor(email), ...extra });
const sessionOf = async (client, headers) =>
  (await client.get('/api/auth/get-session', headers)).json;
const answer = ({ status, json }) => ({ status, json });
const wrongCode = (email) => (server.codeFor(email) === '000000' ? '111111' : '000000');
const skipMinutes = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);

const NATIVE = { 'keelson-client': 'native' };
const STRANGERS = 'a password of their own';
const member = await server.signedIn();

describe('signing up', () => {
  test('gives a session only for the mailed code, however address and code are typed', async () => {
    const email = server.newEmail();
    const started = await signUp(` \u200f${email.toUpperCase()} `, PASSWORD, 'Sample user');
    expect(started.status).toBe(200);
    expect(started.headers['set-cookie']).toBeUndefined();

    const code = server.codeFor(email);
    const stored = await server.db.selectFrom('keelsonCode').selectAll().execute();
    expect(stored).toHaveLength(1);
    expect(JSON.stringify(stored)).not.toContain(code);

    const arabic = [...code].map((digit, at) => (at % 2 ? '٠١٢٣٤٥٦٧٨٩' : '۰۱۲۳۴۵۶۷۸۹')[digit]);
    const browser = server.client();
    await browser.post('/api/auth/email-otp/verify-email', {
      email: `${email} `,
      otp: arabic.join(' '),
    });
    expect((await sessionOf(browser)).user).toMatchObject({ email, name: 'Sample user' });
    expect((await verify(email)).json.code).toBe('INVALID_OTP');
  });

  test('signing in before verifying mails a new code', async () => {
    const email = server.newEmail();
    await signUp(email);
    expect(await signIn(email)).toMatchObject({
      status: 403,
      json: { code: 'EMAIL_NOT_VERIFIED' },
    });
    expect(server.mailTo(email)).toHaveLength(2);
    expect((await verify(email)).status).toBe(200);
  });

  test('a double submit works, and keeps the password', async () => {
    const email = server.newEmail();
    const replies = await Promise.all([signUp(email), signUp(email)]);
    expect(replies.map(({ status }) => status)).toEqual([200, 200]);
    await resend(email);
    await verify(email);
    expect((await signIn(email)).status).toBe(200);
  });

  test('names each bad field', async () => {
    const { status, json } = await signUp('nobody', 'short', 7);
    expect(status).toBe(400);
    expect(json.fields).toEqual({
      email: 'Enter an email address, such as name@example.com.',
      password: 'Use at least 8 characters.',
      name: "This value isn't valid.",
    });
  });
});

describe("a stranger who signs up with someone else's address", () => {
  const owner = [PASSWORD, 'Owner'];
  const stranger = [STRANGERS, 'Stranger'];

  test.each([
    ['first', [stranger, owner], PASSWORD],
    ['last', [owner, stranger], PASSWORD],
    ['first', [stranger, owner], undefined],
    ['last', [owner, stranger], undefined],
  ])('%s, never gets in (case %#)', async (_order, attempts, password) => {
    const email = server.newEmail();
    for (const attempt of attempts) await signUp(email, ...attempt);

    const verified = await verify(email, { password });
    expect(verified.json.user.name).toBe(password ? 'Owner' : '');
    expect((await signIn(email, STRANGERS)).status).toBe(401);
    if (password) expect((await signIn(email, password)).status).toBe(200);
  });

  test('sees the same answers whether or not it has an account', async () => {
    async function probe(email) {
      const replies = [await resend(email), await signIn(email, STRANGERS)];
      replies.push(await signUp(email, STRANGERS), await signIn(email, STRANGERS));
      return JSON.stringify(replies.map(answer)).replaceAll(email, 'EMAIL');
    }
    expect(await probe(member.email)).toBe(await probe(server.newEmail()));
    expect(server.mailTo(member.email)[0].subject).toMatch(/already have an account/);
    expect(server.codeFor(member.email)).toBeUndefined();
    expect((await signIn(member.email)).status).toBe(200);
  });
});

describe('codes', () => {
  test('die after five wrong guesses or ten minutes, alike for an unknown address', async () => {
    const known = server.newEmail();
    await signUp(known);
    for (const email of [known, server.newEmail()]) {
      await resend(email);
      const codes = [];
      for (let guess = 0; guess < 6; guess++) {
        codes.push((await verify(email, { otp: wrongCode(email) })).json.code);
      }
      expect(codes).toEqual([...Array(5).fill('INVALID_OTP'), 'TOO_MANY_ATTEMPTS']);

      await resend(email);
      skipMinutes(11);
      const late = await verify(email, { otp: server.codeFor(known) });
      expect(late.json).toMatchObject({ code: 'OTP_EXPIRED', fields: { otp: late.json.message } });
    }
  });

  test('are no way into an account that is already verified', async () => {
    const email = server.newEmail();
    await signUp(email);
    await sql`update "user" set "emailVerified" = true where email = ${email}`.execute(server.db);
    expect((await verify(email, { password: STRANGERS })).json.code).toBe('INVALID_OTP');
  });
});

describe('sessions', () => {
  test('on the web live in a cookie that page script never sees', async () => {
    const [cookie] = member.reply.headers['set-cookie'];
    expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
    expect(cookie).not.toContain('Secure');
    const token = cookie.match(/=([^.]+)\./)[1];

    skipMinutes(25 * 60);
    const posingAsNative = await member.get('/api/auth/get-session', NATIVE);
    const renewed = await member.get('/api/auth/get-session');
    expect(posingAsNative.json).toBeNull();
    expect(renewed.headers['set-cookie'][0]).toContain(token);
    for (const { text, headers } of [member.reply, posingAsNative, renewed]) {
      expect(text + JSON.stringify({ ...headers, 'set-cookie': [] })).not.toContain(token);
    }
  });

  test('on native use a signed token, which sign-out revokes', async () => {
    const { headers } = await signIn(member.email, PASSWORD, NATIVE);
    expect(headers['set-cookie']).toBeUndefined();
    const token = headers['set-auth-token'];
    const phone = server.client({ ...NATIVE, authorization: `Bearer ${token}` });

    expect((await sessionOf(phone)).user.email).toBe(member.email);
    expect(await sessionOf(phone, { authorization: `Bearer ${token.split('.')[0]}` })).toBeNull();
    expect((await phone.post('/api/auth/sign-out')).status).toBe(200);
    expect(await sessionOf(phone)).toBeNull();
  });

  test('are Secure behind an https address, and end with sign-out', async () => {
    await using secure = await startTestServer({}, { PUBLIC_URL: 'https://app.example.com' });
    const user = await secure.signedIn({ origin: 'https://app.example.com' });
    const [cookie] = user.reply.headers['set-cookie'];
    expect(cookie).toContain('; Secure');
    expect(user.reply.headers['strict-transport-security']).toBeDefined();

    await user.post('/api/auth/sign-out', {});
    expect(await sessionOf(secure.client({ cookie: cookie.split(';')[0] }))).toBeNull();
  });

  test("sign-out says so when it couldn't end the session", async () => {
    const allow = await refuseWrites(server.db, 'delete', 'session', { asOutage: true });
    const { status } = await member.post('/api/auth/sign-out', {});
    await allow();
    expect(status).toBe(503);
    expect((await sessionOf(member)).user.id).toBe(member.id);
  });
});

describe('limits', () => {
  test('hold for one recipient across addresses, and lift after the wait', async () => {
    const email = server.newEmail();
    await Promise.all(Array.from({ length: 10 }, () => resend(email)));
    const { status, headers, json } = await resend(email);
    expect(status).toBe(429);
    expect(json.message).toBe('Too many attempts. Try again in 60 minutes.');
    skipMinutes(Number(headers['retry-after']) / 60);
    expect((await resend(email)).status).toBe(200);
  });

  test("stop password guesses without locking out the account's owner", async () => {
    const guess = (n) =>
      signIn(member.email, `guess ${n}`, { 'x-forwarded-for': `2001:db8::${n}` });
    await guess(1);
    // Each real guess costs two password hashes, so skip to the last one allowed.
    await sql`update "keelsonRateLimit" set count = 9 where key like 'password:%'`.execute(
      server.db,
    );
    expect([(await guess(2)).status, (await guess(3)).status]).toEqual([401, 429]);
    expect((await signIn(member.email)).status).toBe(200);
  });

  test('ignore X-Forwarded-For from a peer that is not a trusted proxy', async () => {
    await using direct = await startTestServer({}, { TRUSTED_PROXIES: '' });
    const attempt = () => direct.client().post('/api/auth/sign-in/email', {});
    const replies = await Promise.all(Array.from({ length: 101 }, attempt));
    expect(replies.filter(({ status }) => status === 429)).toHaveLength(1);
  });
});

test.each(['sign-in/magic-link', 'email-otp/reset-password', 'update-user', 'sign-in/email/'])(
  "Better Auth's unused route %s is not reachable",
  async (route) => {
    const reply = await member.post(`/api/auth/${route}`, { name: 'Changed' });
    expect(reply).toMatchObject({ status: 404, json: { code: 'NOT_FOUND' } });
  },
);
