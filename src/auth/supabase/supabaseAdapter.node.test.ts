import { createHash, randomUUID } from 'node:crypto';

import { openAuthSessionAsync } from 'expo-web-browser';
import { URI } from 'otpauth';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

import { createSignInFlow } from '../flows/signInFlow';
import { defineAdapterContract, PASSWORD } from '../testing/contract';
import { device } from '../testing/contractDevice';
import { startContractServer } from '../testing/contractServer';
import { supabaseAdapter } from './supabaseAdapter';
import { PUBLISHABLE_KEY, startLite } from './testing/liteServer';
import { links } from './testing/nodeDevice';

vi.mock('keelson/storage', () => import('../testing/contractDevice'));
vi.mock('expo-crypto', async () => (await import('./testing/nodeDevice')).crypto);
vi.mock('expo-linking', async () => (await import('./testing/nodeDevice')).linking);
vi.mock('expo-web-browser', () => ({ openAuthSessionAsync: vi.fn() }));
const network = vi.fn(device.fetch);
vi.stubGlobal('fetch', network);

const github = { enabled: true, client_id: 'sample', secret: 'sample' };
const lite = await startLite({ auth: { external: { github } } });
const server = await startContractServer(lite.serverSettings);
afterAll(() => Promise.all([server.close(), lite.close()]));

const launch = (options) =>
  supabaseAdapter({ url: lite.url, publishableKey: PUBLISHABLE_KEY, ...options });
const revoke = ({ id }) => lite.sql('delete from "auth.sessions" where id = ?', id);
const isLive = async ({ id }) =>
  (await lite.sql('select id from "auth.sessions" where id = ?', id)).rows.length > 0;

describe('the contract', () => {
  const { reset, setNetwork } = device;
  const { newEmail, userIdFor } = server;
  const harness = { reset, setNetwork, launch, newEmail, userIdFor, revoke, isLive };
  defineAdapterContract({ test, expect }, { ...harness, codeFor: lite.codeFor });
});

beforeEach(() => {
  device.reset();
  links.atLaunch = null;
});

const flowOf = (adapter, signers) =>
  createSignInFlow(
    adapter.beginSignIn(),
    () => {},
    () => signers,
  );

async function signUp(adapter = launch(), email = server.newEmail()) {
  const attempt = adapter.beginSignUp();
  await attempt.create({ email, password: PASSWORD });
  return { adapter, email, session: (await attempt.verify(lite.codeFor(email))).session };
}

function passHours(hours) {
  vi.setSystemTime(Date.now() + hours * 3_600_000);
  onTestFinished(() => vi.useRealTimers());
}

/** Answers the next request with this account's real tokens, and gives what was sent. */
function grantNextRequest(email) {
  const sent = {};
  network.mockImplementationOnce((url, init) => {
    Object.assign(sent, JSON.parse(init.body), { url });
    const body = JSON.stringify({ email, password: PASSWORD });
    return device.fetch(`${lite.url}/auth/v1/token?grant_type=password`, { ...init, body });
  });
  return sent;
}

const serviceKey = `e30.${Buffer.from('{"role":"service_role"}').toString('base64url')}.x`;

test.each([
  [{ url: undefined }, 'BAD_URL', 'EXPO_PUBLIC_SUPABASE_URL'],
  [{ url: 'example.supabase.co' }, 'BAD_URL', 'EXPO_PUBLIC_SUPABASE_URL'],
  [{ publishableKey: ' ' }, 'BAD_KEY', 'EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY'],
  [{ publishableKey: 'sb_secret_abc' }, 'SECRET_KEY', 'EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY'],
  [{ publishableKey: serviceKey }, 'SECRET_KEY', 'EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY'],
])('boots with %j, and names the setting', async (options, code, name) => {
  const failure = { name: 'ApiError', code, message: expect.stringContaining(name) };
  await expect(launch(options).recallSession()).rejects.toMatchObject(failure);
});

test('keeps an expired session through any failed refresh, then refreshes once', async () => {
  const { adapter, session } = await signUp();
  passHours(2);
  for (const outage of ['offline', 'error', 'html', 'empty', 'limited', 'blocked']) {
    device.setNetwork(outage);
    await expect(adapter.fetchSession()).rejects.toMatchObject({ name: 'ApiError' });
    await expect(adapter.getCredentials()).rejects.toMatchObject({ name: 'ApiError' });
    expect(await launch().recallSession()).toEqual(session);
  }
  device.setNetwork('online');
  lite.requests.length = 0;
  const [credentials] = await Promise.all([adapter.getCredentials(), adapter.getToken()]);
  expect(lite.requests).toEqual(['/token?grant_type=refresh_token']);
  expect(await server.userIdFor(credentials)).toBe(session.user.id);
});

test('revokes a session whose token ran out while the sign-out waited', async () => {
  const { adapter, session } = await signUp();
  device.setNetwork('empty');
  await adapter.signOut();
  passHours(2);
  device.setNetwork('online');
  expect(await launch().fetchSession()).toBeNull();
  expect(await isLive(session)).toBe(false);
});

test('takes roles from app_metadata, and never from what a user can edit', async () => {
  const access = { userRoles: { editor: ['posts:edit'] }, plans: {}, defaultPlan: 'free' };
  const { adapter, session } = await signUp(launch({ access }));
  await lite.sql(
    'update "auth.users" set raw_app_meta_data = ?, raw_user_meta_data = ? where id = ?',
    '{"role":"editor"}',
    '{"role":"admin","permissions":["users:manage"]}',
    session.user.id,
  );
  expect((await adapter.fetchSession()).access).toEqual({
    roles: ['editor'],
    permissions: ['posts:edit'],
    plans: ['free'],
    features: [],
  });
});

test("words failures in the user's language, and keeps quiet about who has an account", async () => {
  const { actions } = flowOf(launch({ language: () => 'ar-EG' }));
  const identifier = `${randomUUID()}@example.com`;
  const wrong = await actions.attemptFirstFactor({
    strategy: 'password',
    identifier,
    password: 'x',
  });
  expect(wrong.errors.global).toMatchObject({
    code: 'INVALID_EMAIL_OR_PASSWORD',
    message: expect.stringContaining('كلمة المرور'),
  });
  const sent = await actions.prepareFirstFactor({ strategy: 'email_code', identifier });
  expect(sent.errors).toEqual({ fields: {}, global: null });
  expect(lite.codeFor(identifier)).toBeUndefined();
});

test('finishes an unconfirmed sign-up at sign-in, with a code in Arabic digits', async () => {
  const [adapter, identifier] = [launch(), server.newEmail()];
  await adapter.beginSignUp().create({ email: identifier, password: PASSWORD });
  const { actions } = flowOf(adapter);
  await actions.attemptFirstFactor({ strategy: 'password', identifier, password: PASSWORD });
  const code = lite.codeFor(identifier).replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]);
  const done = await actions.attemptFirstFactor({ strategy: 'email_code', code });
  expect(done.status).toBe('complete');
});

test('asks for the second factor before a new password', async () => {
  const { adapter, email } = await signUp();
  const totp = URI.parse((await adapter.account.startTotp()).uri);
  await adapter.account.verifyTotp(totp.generate());
  expect(await adapter.fetchSession()).not.toBeNull();
  await adapter.signOut();

  const { actions } = flowOf(adapter);
  const strategy = 'reset_password_email_code';
  await actions.prepareFirstFactor({ strategy, identifier: email });
  const proved = await actions.attemptFirstFactor({ strategy, code: lite.codeFor(email) });
  expect(proved.status).toBe('needs_second_factor');
  const next = await actions.attemptSecondFactor({ strategy: 'totp', code: totp.generate() });
  expect(next.status).toBe('needs_new_password');
  expect(await adapter.getToken()).toBeNull();
  await actions.resetPassword({ password: 'a different phrase', signOutOfOtherSessions: false });
  await adapter.account.removeSecondFactor('totp');
  expect((await adapter.account.getDetails()).secondFactors).toEqual([]);
});

test.each(['the running app', 'a later launch'])('signs in by a link to %s', async (target) => {
  const { adapter, email, session } = await signUp();
  await adapter.signOut();
  const flow = flowOf(adapter);
  await flow.actions.prepareFirstFactor({ strategy: 'email_link', identifier: email });
  const opened = await fetch(lite.linkFor(email), { redirect: 'manual' });
  const back = opened.headers.get('Location');
  expect(back).toMatch(/^sample:\/\/auth-return\/?\?code=/);

  if (target === 'a later launch') {
    flow.stopWaiting();
    links.atLaunch = back;
    expect((await launch().fetchSession()).user.id).toBe(session.user.id);
  } else {
    onTestFinished(adapter.subscribe(() => {}));
    links.open(back);
    await expect.poll(() => flow.getSnapshot().status, { timeout: 20_000 }).toBe('complete');
  }
});

test('offers the providers that are on, and proves OAuth with a hashed challenge', async () => {
  const { adapter, email } = await signUp();
  await adapter.signOut();
  const { providers } = await adapter.getMethods();
  expect(providers).toEqual([{ id: 'github', name: 'GitHub', strategies: ['oauth'] }]);

  const { actions } = flowOf(adapter);
  function comeBackWith(query) {
    openAuthSessionAsync.mockResolvedValue({
      type: 'success',
      url: `sample://auth-return?${query}`,
    });
    return actions.attemptFirstFactor({ strategy: 'oauth', provider: 'github' });
  }
  expect((await comeBackWith('error=access_denied')).errors.global).toBeNull();
  expect((await comeBackWith('error=server_error')).errors.global.code).toBe('OAUTH_FAILED');

  const sent = grantNextRequest(email);
  expect((await comeBackWith('code=once')).status).toBe('complete');
  expect(sent.auth_code).toBe('once');
  expect(Object.fromEntries(new URL(openAuthSessionAsync.mock.lastCall[0]).searchParams)).toEqual({
    provider: 'github',
    redirect_to: 'sample://auth-return',
    code_challenge: createHash('sha256').update(sent.code_verifier).digest('base64url'),
    code_challenge_method: 's256',
  });
});

test('gives a native sign-in the hash of its nonce, and keeps the name', async () => {
  const { adapter, email } = await signUp();
  await adapter.signOut();
  const apple = vi.fn(async () => ({ token: 'signed', name: 'Sample user' }));
  const sent = grantNextRequest(email);
  const { actions } = flowOf(adapter, { idTokens: { apple } });
  await actions.attemptFirstFactor({ strategy: 'id_token', provider: 'apple' });
  expect(sent).toMatchObject({ provider: 'apple', id_token: 'signed' });
  expect(apple).toHaveBeenCalledWith(createHash('sha256').update(sent.nonce).digest('hex'));
  expect((await adapter.recallSession()).user.name).toBe('Sample user');
});
