import { createRemoteJWKSet, jwtVerify } from 'jose';
import { afterAll, describe, expect, test } from 'vitest';

import { checkRules } from './rules.ts';
import { rules, startAccessServer } from './testing/accessServer.ts';
import { addSession } from './testing/accounts.ts';

const server = await startAccessServer();
afterAll(server.close);

const inDays = (days) => new Date(Date.now() + days * 24 * 60 * 60 * 1000);
const NATIVE = { 'keelson-client': 'native' };

describe('reading the caller', () => {
  test('gives the whole reply and nothing else, with a placeholder address as null', async () => {
    const user = await server.person({ email: 'x@phone.invalid', plan: 'pro', name: 'Sample' });
    const { json: organization } = await user.organization('create', { name: 'Workshop' });
    expect(await user.session()).toEqual({
      session: { id: user.sessionId },
      user: {
        id: user.id,
        name: 'Sample',
        email: null,
        image: null,
        username: null,
        phoneNumber: null,
      },
      access: {
        roles: ['user', 'org:owner'],
        permissions: ['org:members:manage', 'org:delete'],
        plans: ['pro', 'org:free'],
        features: ['export'],
      },
      organization: { id: organization.id, name: 'Workshop', role: 'owner' },
      task: null,
    });
  });

  test('takes only a signed token, and no cookie from a native caller', async () => {
    const { signed, cookie } = await server.person();
    const [token] = signed.split('.');
    const cases = [
      [{ cookie }, 200],
      [{ cookie, authorization: 'Basic c3RhZ2luZw==' }, 200],
      [{ ...NATIVE, authorization: `Bearer ${signed}` }, 200],
      [{ ...NATIVE, authorization: `bearer ${encodeURIComponent(signed)}` }, 200],
      [{ ...NATIVE, cookie }, 401],
      [{ cookie, authorization: 'Bearer wrong' }, 401],
      [{ authorization: `Bearer ${token}` }, 401],
      [{ authorization: `Bearer ${token}.${'A'.repeat(43)}=` }, 401],
      [{ cookie: 'better-auth.session_token=%E0%A4%A.x' }, 401],
    ];
    for (const [headers, status] of cases) {
      const reply = await server.client().get('/api/private', headers);
      expect([headers, reply.status]).toEqual([headers, status]);
    }
  });

  test('refuses an expired or a revoked session on its next request', async () => {
    const user = await server.person();
    const expired = await addSession(server, user.id, { expiresAt: inDays(-0.001) });
    expect((await expired.get('/api/private')).status).toBe(401);

    expect((await user.get('/api/private')).status).toBe(200);
    await server.db.deleteFrom('session').where('id', '=', user.sessionId).execute();
    expect((await user.get('/api/private')).status).toBe(401);
    expect(await user.session()).toBeNull();
  });

  test('renews a session and its cookie once it is a day old, and not before', async () => {
    const user = await server.person();
    expect((await user.get('/api/auth/get-session')).headers['set-cookie']).toBeUndefined();

    const older = await addSession(server, user.id, { expiresAt: inDays(28) });
    const { headers, json } = await older.get('/api/auth/get-session');
    expect(json.user.id).toBe(user.id);
    expect(headers['set-cookie'][0]).toContain('Max-Age=2592000');
    const row = server.db
      .selectFrom('session')
      .select('expiresAt')
      .where('id', '=', older.sessionId);
    expect((await row.executeTakeFirst()).expiresAt > inDays(29.9).toISOString()).toBe(true);
  });

  test('grants nothing for a role or a plan that the rules no longer have', async () => {
    const user = await server.person({ role: 'constructor', plan: 'retired' });
    expect((await user.session()).access).toMatchObject({ permissions: [], plans: ['free'] });
  });
});

test('a pending session can use only the organisation routes', async () => {
  await using strict = await startAccessServer({ requireOrganization: true });
  const user = await strict.person({ plan: 'pro' });
  const paths = ['/api/private', '/api/export', '/api/auth/token'];
  const accepted = () =>
    Promise.all(paths.map(async (path) => (await user.get(path)).status < 400));

  expect((await user.session()).task).toBe('choose_organization');
  expect(await accepted()).toEqual([false, false, false]);
  await user.organization('create', { name: 'Workshop' });
  expect(await accepted()).toEqual([true, true, true]);
  await user.organization('delete');
  expect(await accepted()).toEqual([false, false, false]);
});

describe('tokens for another backend', () => {
  function verify(token, { origin }) {
    const keys = createRemoteJWKSet(new URL('/api/auth/jwks', origin));
    return jwtVerify(token, keys, { issuer: 'http://localhost', audience: 'http://localhost' });
  }

  test('hold the minimal claims for 60 seconds, and are signed only on request', async () => {
    const user = await server.owner();
    expect((await user.get('/api/auth/get-session')).headers['set-auth-jwt']).toBeUndefined();
    const { payload } = await verify((await user.get('/api/auth/token')).json.token, server);
    expect(payload).toEqual({
      sub: user.id,
      sid: user.sessionId,
      org: user.organizationId,
      ...(await user.session()).access,
      iss: 'http://localhost',
      aud: 'http://localhost',
      iat: expect.any(Number),
      exp: payload.iat + 60,
    });
    const { keys } = (await server.client().get('/api/auth/jwks')).json;
    expect(keys.map((key) => key.d)).toEqual([undefined]);
  });

  test('get a new key when AUTH_SECRET changes, and the old key is withdrawn', async () => {
    const { token } = (await (await server.person()).get('/api/auth/token')).json;
    const settings = { ...server.database, AUTH_SECRET: 'another secret '.repeat(3) };
    await using changed = await startAccessServer({}, settings);
    await expect(verify(token, changed)).rejects.toThrow('no applicable key');

    const user = await changed.signedIn();
    const { payload } = await verify((await user.get('/api/auth/token')).json.token, changed);
    expect(payload.sub).toBe(user.id);
  });
});

test.each([
  [{ userRoles: { user: [] } }, 'userRoles lacks "admin"'],
  [{ organizationRoles: { member: [] } }, 'organizationRoles lacks "owner"'],
  [{ organizationRoles: { owner: ['users:manage'] } }, '"users:manage" must start with "org:"'],
  [{ plans: { free: ['org:export'] } }, '"org:export" can\'t start with'],
  [{ defaultPlan: 'gold' }, 'plans lacks the default, "gold"'],
])('rules with %j are refused', (changes, message) => {
  expect(() => checkRules({ ...rules, ...changes })).toThrow(message);
});
