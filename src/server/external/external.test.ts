import { once } from 'node:events';
import { createServer } from 'node:http';
import { Hono } from 'hono';
import { decodeJwt, exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

import { adminRoutes } from '../access/index.ts';
import { requireUser } from '../auth/requireUser.ts';
import { idempotent } from '../http/idempotent.ts';
import { readSettings } from '../settings/readSettings.ts';
import { startTestServer } from '../testing/testServer.ts';

const SECRET = 'a secret for tests, of more than 32 characters';
const SITE = 'https://app.example.com';

async function newKey(kid, alg) {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  return { header: { kid, alg }, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, alg } };
}
const [rsa, ec, nextEc] = await Promise.all([
  newKey('rsa', 'RS256'),
  newKey('ec', 'ES256'),
  newKey('next', 'ES256'),
]);
const shared = (secret) => ({ header: { alg: 'HS256' }, privateKey: Buffer.from(secret) });

/** Stands in for both providers' published keys, and for Supabase's `/user`. */
const provider = { keys: [], user: {}, broken: undefined, lookUps: 0 };
const listener = createServer(({ url, headers }, response) => {
  const [status, body] = provider.broken ?? [200];
  response.writeHead(status, { 'Content-Type': 'application/json' });
  if (body) return response.end(body);
  if (url.endsWith('/.well-known/jwks.json')) {
    return response.end(JSON.stringify({ keys: provider.keys.map(({ jwk }) => jwk) }));
  }
  provider.lookUps += 1;
  const id = decodeJwt(headers.authorization.slice('Bearer '.length)).sub;
  response.end(JSON.stringify({ id, ...provider.user }));
});
await once(listener.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${listener.address().port}`;

const api = new Hono()
  .get('/api/me', requireUser, async (c) => c.json(await c.var.getCaller()))
  .post('/api/once', requireUser, idempotent, (c) => c.json({ id: crypto.randomUUID() }))
  .route('/api/admin', adminRoutes);
const SUPABASE = {
  AUTH_PROVIDER: ' Supabase ',
  EXPO_PUBLIC_SUPABASE_URL: `${origin}/`,
  EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY: 'sb_publishable_sample',
};
const CLERK = { AUTH_PROVIDER: 'clerk', CLERK_ISSUER: origin, CLERK_AUTHORIZED_PARTIES: SITE };
const supabase = await startTestServer({ api }, { ...SUPABASE, SUPABASE_JWT_SECRET: SECRET });
const clerk = await startTestServer({ api }, CLERK);
afterAll(() => Promise.all([supabase.close(), clerk.close(), listener.close()]));
beforeEach(() => void Object.assign(provider, { keys: [rsa, ec], user: {}, broken: undefined }));

const now = () => Math.floor(Date.now() / 1000);
const sign = (claims, { header, privateKey }) =>
  new SignJWT({ jti: crypto.randomUUID(), iat: now(), exp: now() + 600, ...claims })
    .setProtectedHeader(header)
    .sign(privateKey);
const as = (server, token) => server.client({ authorization: `Bearer ${token}` });
const me = async (server, token) => as(server, await token).get('/api/me');

function passSeconds(seconds) {
  vi.setSystemTime(Date.now() + seconds * 1000);
  onTestFinished(() => vi.useRealTimers());
}

describe('Supabase', () => {
  const usual = { iss: `${origin}/auth/v1`, aud: 'authenticated', sub: 'one', session_id: 's' };
  const token = (claims, key = ec) => sign({ ...usual, aal: 'aal1', ...claims }, key);

  test.each([ec, rsa, shared(SECRET)])('accepts $header.alg', async (key) => {
    provider.user = { app_metadata: { plan: 'pro' }, user_metadata: { role: 'admin' } };
    expect((await me(supabase, token({}, key))).json).toMatchObject({
      user: { id: 'one' },
      access: { roles: ['user'], permissions: [], plans: ['pro'] },
    });
  });

  test.each([
    ['an expired token', () => token({ exp: now() - 60 })],
    ['no expiry', () => token({ exp: undefined })],
    ['another issuer', () => token({ iss: 'https://other.example.com' })],
    ['no issuer', () => token({ iss: undefined })],
    ['another issuer on the secret', () => token({ iss: 'other' }, shared(SECRET))],
    ['another audience', () => token({ aud: 'other' })],
    ['another secret', () => token({}, shared(`${SECRET}!`))],
    ['another key', () => token({}, { ...nextEc, header: ec.header })],
    ['no signature', () => new UnsecuredJWT({ ...usual, exp: now() + 60 }).encode()],
    ['an anonymous user', () => token({ is_anonymous: true })],
    ['the anon key', () => sign({ iss: 'supabase', role: 'anon' }, shared(SECRET))],
    ['text that is no token', () => 'sb_publishable_sample'],
  ])('refuses %s', async (_, make) => {
    expect((await me(supabase, make())).status).toBe(401);
  });

  test('refuses a token that still owes a second factor', async () => {
    provider.user = { factors: [{ status: 'verified', factor_type: 'totp' }] };
    expect((await me(supabase, token())).status).toBe(401);
    expect((await me(supabase, token({ aal: 'aal2' }))).status).toBe(200);
    provider.user = { factors: [{ status: 'unverified', factor_type: 'totp' }] };
    expect((await me(supabase, token())).status).toBe(200);
  });

  test('asks about a token once a minute, and so learns of a revocation', async () => {
    const [held, before] = [await token(), provider.lookUps];
    await Promise.all([me(supabase, held), me(supabase, held)]);
    expect(provider.lookUps).toBe(before + 1);
    provider.broken = [403, '{"error_code":"session_not_found"}'];
    passSeconds(61);
    expect((await me(supabase, held)).status).toBe(401);
  });

  test('follows a rotation of keys', async () => {
    await me(supabase, token());
    provider.keys = [nextEc, rsa];
    passSeconds(70);
    expect((await me(supabase, token({}, nextEc))).status).toBe(200);
    expect((await me(supabase, token({}, ec))).status).toBe(401);
    provider.keys = [rsa, ec];
    passSeconds(10);
    expect((await me(supabase, token({}, ec))).status).toBe(200);
  });

  test('answers 503 during an outage, and recovers at once', async () => {
    await using fresh = await startTestServer({ api }, SUPABASE);
    const held = await token();
    for (const broken of [
      [500, '{}'],
      [200, '<html>'],
      [200, '{}'],
      [401, '{"message":"Invalid API key"}'],
    ]) {
      provider.broken = broken;
      // The first has no keys yet. The second needs none, and fails to look the user up.
      expect((await me(fresh, held)).json.code).toBe('PROVIDER_UNAVAILABLE');
      expect((await me(supabase, token({}, shared(SECRET)))).status).toBe(503);
    }
    provider.broken = undefined;
    expect((await me(fresh, held)).status).toBe(200);
    expect((await me(fresh, token({}, shared(SECRET)))).status).toBe(401);
  });

  test('keeps a row for each id, even when two have had the same address', async () => {
    provider.user = { email: 'name@example.com' };
    const first = await token({ sub: 'first' });
    await Promise.all([me(supabase, first), me(supabase, first)]);
    expect((await me(supabase, token({ sub: 'second' }))).json.user.id).toBe('second');
    const rows = supabase.db.selectFrom('user').where('id', 'in', ['first', 'second']);
    expect(await rows.select('email').orderBy('id').execute()).toEqual([
      { email: 'name@example.com' },
      { email: 'second@provider.invalid' },
    ]);
  });

  test('replays a write for a user who is new here', async () => {
    const client = as(supabase, await token({ sub: 'writer' }));
    const write = (user) =>
      client.post('/api/once', {}, { 'Idempotency-Key': 'k', 'Keelson-User': user });
    const first = await write('writer');
    expect(first.status).toBe(200);
    expect((await write('writer')).json).toEqual(first.json);
    expect((await write('one')).status).toBe(401);
  });

  test('leaves accounts to the provider', async () => {
    provider.user = { app_metadata: { role: 'admin' } };
    const admin = as(supabase, await token());
    expect((await admin.get('/api/admin/users')).json.code).toBe('MANAGED_BY_PROVIDER');
    expect((await admin.auth('sign-up/email')).status).toBe(404);
  });
});

describe('Clerk', () => {
  const token = (claims, key = rsa) =>
    sign({ iss: origin, sub: 'user_1', sid: 'sess_1', v: 2, azp: SITE, ...claims }, key);

  test('reads the organisation, permissions, plans and features', async () => {
    const o = { id: 'org_1', slg: 'shop', rol: 'admin', per: 'manage,read', fpm: '3,2' };
    const claims = { o, pla: 'o:team', fea: 'o:bills,u:themes,uo:reports' };
    const { json } = await me(clerk, token(claims));
    expect(json.organization).toEqual({ id: 'org_1', name: 'shop', role: 'admin' });
    expect(json.access).toEqual({
      roles: ['org:admin'],
      permissions: ['org:bills:manage', 'org:bills:read', 'org:reports:read'],
      plans: ['org:team'],
      features: ['themes', 'reports', 'org:bills', 'org:reports'],
    });
  });

  test.each([
    ["a native app's token", 200, () => token({ azp: undefined })],
    ["another site's", 401, () => token({ azp: 'https://other.example.com' })],
    ["another instance's", 401, () => token({ iss: 'https://other.example.com' })],
    ['one with no session', 401, () => token({ sid: undefined })],
    ['one that is not valid yet', 401, () => token({ nbf: now() + 60 })],
    ['another algorithm', 401, () => token({}, ec)],
    ['a pending session', 403, () => token({ sts: 'pending' })],
  ])('answers %s with %i', async (_, status, make) => {
    expect((await me(clerk, make())).status).toBe(status);
  });
});

describe('settings', () => {
  const key = `pk_test_${btoa('clerk.example.com$')}`;

  test('let pages reach the provider, and only when it is chosen', () => {
    const sources = readSettings({ ...SUPABASE, CSP_SOURCES: 'connect-src https://a.example' });
    expect(sources.cspSources['connect-src'].slice(0, 2)).toEqual(['https://a.example', origin]);
    const { external, cspSources } = readSettings({ ...SUPABASE, AUTH_PROVIDER: '' });
    expect([external, cspSources]).toEqual([undefined, {}]);
  });

  test("find Clerk's issuer in its key", () => {
    const given = { AUTH_PROVIDER: 'clerk', EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY: key };
    expect(readSettings({ ...given, PUBLIC_URL: SITE }).external).toEqual({
      provider: 'clerk',
      issuer: 'https://clerk.example.com',
      authorizedParties: [SITE],
    });
  });

  test.each([
    [{ AUTH_PROVIDER: 'other' }, /AUTH_PROVIDER must be/],
    [{ AUTH_PROVIDER: 'supabase' }, /SUPABASE_URL.*\n.*SUPABASE_PUBLISHABLE_KEY/],
    [{ ...SUPABASE, SUPABASE_URL: 'http://example.com' }, /SUPABASE_URL must be an https/],
    [{ ...SUPABASE, SUPABASE_JWT_SECRET: 'short' }, /SUPABASE_JWT_SECRET must/],
    [{ AUTH_PROVIDER: 'clerk', CLERK_PUBLISHABLE_KEY: 'pk_test_x' }, /CLERK_PUBLISHABLE_KEY must/],
    [{ AUTH_PROVIDER: 'clerk', CLERK_PUBLISHABLE_KEY: key }, /PUBLIC_URL or CLERK_AUTHORIZED/],
  ])('name what is wrong with %j', (environment, message) => {
    expect(() => readSettings(environment)).toThrow(message);
  });
});
