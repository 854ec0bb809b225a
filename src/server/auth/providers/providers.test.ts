import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { generateKeyPair } from 'jose';
import { afterAll, describe, expect, test } from 'vitest';

import { readSettings } from '../../settings/readSettings.ts';
import { createWallet, ok, startSignInServer } from '../../testing/signInServer.ts';
import { startTestServer } from '../../testing/testServer.ts';
import { listMethods } from '../methods.ts';

const server = await startSignInServer();
afterAll(server.close);

const { prove, provider, visitProvider } = server;
const post = (route, body) => server.client().auth(route, body);
const start = (returnTo) => post('oauth/start', { provider: 'oidc', returnTo });

describe('OAuth', () => {
  test('works once a provider that was down at first is back', async () => {
    provider.setDown(true);
    expect((await start('/')).json.code).toBe('PROVIDER_UNAVAILABLE');
    provider.setDown(false);
    expect((await start('/')).status).toBe(200);
  });

  test('returns to a native app with only a code, which needs the attempt too', async () => {
    const email = server.newEmail();
    const app = server.client({ 'keelson-client': 'native' });
    const trip = await visitProvider({ login: email }, { returnTo: 'sample://in?to=a%20b' }, app);
    expect(trip.url).toContain('code_challenge_method=S256');
    expect(trip.back.href).toBe(`sample://in?to=a%20b&auth_code=${trip.proof.code}`);
    expect(trip.reply.headers['set-cookie']).toBeUndefined();
    expect((await server.client().get(trip.callback)).status).toBe(410);

    const { attempt } = await ok(start('/'));
    expect((await post('oauth/exchange', { ...trip.proof, attempt })).status).toBe(400);
    const { headers } = await app.auth('oauth/exchange', trip.proof);
    const signedIn = server.client({ authorization: `Bearer ${headers['set-auth-token']}` });
    expect((await signedIn.session()).user).toMatchObject({ email, name: 'Sample user' });
  });

  test("takes a cross-site form only at Apple's path, and no other provider's state there", async () => {
    const { search } = await provider.authorize((await ok(start('/'))).url, { login: 'a' });
    const site = server.client({ origin: 'https://example.com' });
    const submit = async (id) => (await site.auth(`callback/${id}`, search.slice(1))).status;
    expect([await submit('oidc'), await submit('apple')]).toEqual([403, 410]);
  });

  test('reports a refusal in the return link', async () => {
    const { back } = await visitProvider({ deny: 'yes' });
    expect(back.href).toBe(`${server.origin}/sign-in?auth_error=OAUTH_DENIED`);
  });

  test.each([
    'https://example.com',
    '//example.com',
    '/\\example.com',
    '/\t/example.com',
    'exp://host',
    'javascript:1',
  ])('will not return to %j', async (returnTo) =>
    expect((await start(returnTo)).json.fields).toHaveProperty('returnTo'),
  );

  test('connects a provider only to the session that asked, and only to one account', async () => {
    const [user, other] = [await server.userWith(), await server.userWith()];
    const login = server.newEmail();
    const link = async (by) => (await visitProvider({ login }, { link: true }, by)).proof;
    expect((await other.auth('oauth/exchange', await link(user))).status).toBe(403);
    const linked = await user.auth('oauth/exchange', await link(user));
    expect([linked.json.status, linked.headers['set-cookie']]).toEqual(['complete', undefined]);
    expect((await other.auth('oauth/exchange', await link(other))).json.code).toBe(
      'CONNECTION_TAKEN',
    );
    expect((await ok(post(...(await prove.oauth({ email: login }))))).user.id).toBe(user.id);
  });
});

test.each(['oauth', 'idToken'])(
  '%s never enters an account by an unverified address',
  async (name) => {
    const owner = await server.userWith();
    const { user } = await ok(post(...(await prove[name]({ email: `unverified:${owner.email}` }))));
    expect(user.id).not.toBe(owner.id);
    expect(user.email).toBeNull();
  },
);

test('a provider is not connected by its address until the second factor is given', async () => {
  const owner = await server.userWith('totp');
  await ok(post(...(await prove.idToken(owner))));
  expect((await owner.account()).connections).toEqual([]);
});

test.each([
  ['audience', { aud: 'another-app' }],
  ['issuer', { iss: 'https://example.com' }],
  ['nonce', { nonce: 'another' }],
  ['expiry', { exp: 1 }],
  ['key', {}, (await generateKeyPair('ES256')).privateKey],
])('an ID token with the wrong %s is refused', async (_name, claims, key) => {
  const proof = await prove.idToken({ email: server.newEmail() }, claims, key);
  expect((await post(...proof)).json.code).toBe('INVALID_ID_TOKEN');
});

test("a wallet takes only its own signature on the server's own message", async () => {
  const wallet = createWallet();
  const { message } = await server.signedMessage(wallet);
  const altered = message.replace('127.0.0.1', 'example.com');
  const verify = (text, signer) =>
    post('siwe/verify', { message: text, signature: signer.sign(text) });
  expect((await verify(altered, wallet)).json.code).toBe('SIGN_IN_EXPIRED');
  expect((await verify(message, createWallet())).json.code).toBe('INVALID_SIGNATURE');
});

describe('set-up', () => {
  test('by default offers only what needs no key', () => {
    expect(listMethods({ hasSms: false, hasWallet: false, providers: [] })).toEqual({
      identifiers: ['email', 'username'],
      firstFactors: [
        'password',
        'email_code',
        'email_link',
        'reset_password_email_code',
        'passkey',
        'ticket',
      ],
      secondFactors: ['totp', 'backup_code'],
      providers: [],
    });
  });

  test('posts texts to SMS_URL, and refuses what is switched off', async () => {
    const received = [];
    await using webhook = createServer(async (request, response) => {
      received.push({ authorization: request.headers.authorization, ...(await json(request)) });
      response.end();
    });
    await once(webhook.listen(0, '127.0.0.1'), 'listening');
    await using other = await startTestServer(
      { disabledMethods: { firstFactors: ['password'] } },
      { SMS_URL: `http://a:b%20c@127.0.0.1:${webhook.address().port}` },
    );
    const user = await other.byTicket();
    await ok(user.auth('account/phone/start', { phoneNumber: '\u200e00١ (555) 555‑0100' }));
    const text = expect.stringMatching(/\d{6}/);
    expect(received).toEqual([
      { authorization: `Basic ${btoa('a:b c')}`, to: '+15555550100', text },
    ]);

    for (const route of [
      'sign-in/email',
      'sign-in/username',
      'password-reset/verify',
      'siwe/message',
    ]) {
      expect((await user.auth(route)).json.code).toBe('METHOD_DISABLED');
    }
  });

  test.each([
    [{ GOOGLE_CLIENT_ID: 'id' }, 'GOOGLE_CLIENT_SECRET must be set with GOOGLE_CLIENT_ID'],
    [{ OIDC_CLIENT_ID: 'id', OIDC_CLIENT_SECRET: 'secret' }, 'OIDC_ISSUER must be set'],
    [{ OIDC_ISSUER: 'http://example.com' }, 'OIDC_ISSUER must be an https address'],
    [{ WALLET_SIGN_IN: 'maybe' }, 'WALLET_SIGN_IN must be true or false'],
  ])('names what is wrong with %j', (environment, problem) => {
    expect(() => readSettings(environment)).toThrow(problem);
  });
});
