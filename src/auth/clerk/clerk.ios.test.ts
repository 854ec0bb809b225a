import { openAuthSessionAsync } from 'expo-web-browser';

import { hasAccess } from '../../wire/access';
import { createSignInFlow } from '../flows/signInFlow';
import { createSignUpFlow } from '../flows/signUpFlow';
import { defineAdapterContract, PASSWORD } from '../testing/contract';
import { PROVIDER_PAGE } from './testing/flowRoutes';
import { CLIENT_TOKEN } from './testing/frontendApi';
import { harness, KEY } from './testing/harness';
import * as resources from './testing/resources';

jest.mock('expo-web-browser', () => ({ openAuthSessionAsync: jest.fn() }));
jest.mock('expo-linking', () => ({ createURL: (path) => `sample://${path}` }));

const EMAIL = 'name@example.com';

beforeAll(() => {
  jest.useFakeTimers({ advanceTimers: 1, doNotFake: ['nextTick', 'queueMicrotask'] });
  // Clerk logs each failed load, and warns that it has no native module here.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  jest.spyOn(console, 'warn').mockImplementation(() => {});
});
afterAll(async () => {
  await harness.close();
  jest.useRealTimers();
});

describe('the contract', () => defineAdapterContract({ test, expect }, harness));

const flowOf = (adapter) => createSignInFlow(adapter.beginSignIn(), () => {}).actions;
const withPassword = (flow, identifier = EMAIL, password = PASSWORD) =>
  flow.attemptFirstFactor({ strategy: 'password', identifier, password });

async function withAccount(email = EMAIL) {
  await harness.reset();
  const { instance } = harness;
  instance.accounts.push({ user: resources.user(email, 'Sample', 'user'), password: PASSWORD });
  const adapter = await harness.launch();
  return { instance, adapter, flow: flowOf(adapter) };
}

async function signedIn() {
  const started = await withAccount();
  expect((await withPassword(started.flow)).status).toBe('complete');
  return started;
}

test.each([
  [undefined, 'is not set up'],
  ['pk_test_abc', 'is not a publishable key'],
  ['sk_test_sample', 'secret key'],
])('boots with the key %s, and names the setting', async (publishableKey, words) => {
  await harness.reset();
  const adapter = await harness.launch({ publishableKey });
  expect(await adapter.recallSession()).toBeUndefined();
  const { code, message } = await adapter.fetchSession().catch((error) => error);
  expect(code).toBe('NOT_CONFIGURED');
  expect(message).toContain('EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY');
  expect(message).toContain(words);
});

test('offers what the instance has turned on', async () => {
  await harness.reset();
  const adapter = await harness.launch({ publishableKey: ` ${KEY}\r\n` });
  expect(adapter.organizations).toBeUndefined();
  expect(await adapter.getMethods()).toEqual({
    identifiers: ['email'],
    firstFactors: ['password', 'email_code', 'reset_password_email_code', 'oauth', 'ticket'],
    secondFactors: ['totp'],
    providers: [{ id: 'google', name: 'Google', strategies: ['oauth'] }],
  });
});

test('keeps its token in the keychain, and ignores one left by an earlier install', async () => {
  await signedIn();
  expect([...device.keychain.values()]).toContain(CLIENT_TOKEN);
  expect([...device.keyValues.values()].join()).not.toContain(CLIENT_TOKEN);
  device.keyValues.clear();
  expect(await (await harness.launch()).fetchSession()).toBeNull();
});

test.each(['offline', 'empty', 'limited'])('recovers from a launch that was %s', async (outage) => {
  const session = await (await signedIn()).adapter.fetchSession();
  harness.setNetwork(outage);
  const adapter = await harness.launch();
  await expect(adapter.fetchSession()).rejects.toMatchObject({ name: 'ApiError' });
  harness.setNetwork('online');
  expect(await adapter.fetchSession()).toEqual(session);
  expect(harness.userIdFor(await adapter.getCredentials())).toBe(session.user.id);
});

test('keeps a sign-in that overtakes a slow question', async () => {
  const { adapter, flow } = await withAccount();
  await adapter.fetchSession();
  const { fetch } = globalThis;
  const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  globalThis.fetch = async (url, init) => {
    const reply = await fetch(url, init);
    if (url.pathname !== '/v1/client') return reply;
    asked.resolve();
    return released.promise.then(() => reply);
  };
  const slow = adapter.fetchSession();
  await asked.promise;
  const { createdSessionId } = await withPassword(flow);
  released.resolve();
  expect((await slow).id).toBe(createdSessionId);
});

test('has a device that Clerk does not trust yet enter a mailed code', async () => {
  const { instance, flow } = await withAccount();
  instance.next.signIn = {
    status: 'needs_client_trust',
    supported_second_factors: [{ strategy: 'email_code', email_address_id: 'idn_0' }],
  };
  expect(await withPassword(flow)).toMatchObject({ supportedSecondFactors: ['email_code'] });
  await flow.prepareSecondFactor({ strategy: 'email_code' });
  const done = await flow.attemptSecondFactor({ strategy: 'email_code', code: '٤٢٤ ٢٠٠' });
  expect(done.status).toBe('complete');
});

test('names each step that the screens cannot take', async () => {
  const { instance, adapter, flow } = await withAccount();
  for (const [signIn, code] of [
    [{ status: 'needs_protect_check', protect_check: { token: 'a' } }, 'SECURITY_CHECK_REQUIRED'],
    [{ status: 'needs_client_trust', supported_second_factors: [] }, 'UNSUPPORTED'],
    [{ status: 'needs_first_factor' }, 'UNSUPPORTED'],
    [{ status: 'needs_something_new' }, 'BAD_RESPONSE'],
  ]) {
    instance.next.signIn = signIn;
    expect((await withPassword(flow)).errors.global.code).toBe(code);
  }
  instance.next.signUp = { missing_fields: ['username'] };
  const signUp = createSignUpFlow(adapter.beginSignUp(), () => {}).actions;
  const { errors } = await signUp.create({ email: 'new@example.com', password: PASSWORD });
  expect(errors.global.message).toContain('username');
  expect(await adapter.fetchSession()).toBeNull();
});

const returnAs = (email) =>
  openAuthSessionAsync.mockResolvedValueOnce({
    type: 'success',
    url: `sample://auth-return?rotating_token_nonce=${email}`,
  });

test('signs up, then in, through a provider, and takes a closed browser quietly', async () => {
  await harness.reset();
  const adapter = await harness.launch();
  const visit = () => flowOf(adapter).attemptFirstFactor({ strategy: 'oauth', provider: 'google' });
  openAuthSessionAsync.mockResolvedValueOnce({ type: 'cancel' });
  expect(await visit()).toMatchObject({ status: 'needs_identifier', errors: { global: null } });
  for (let round = 0; round < 2; round += 1) {
    returnAs(EMAIL);
    expect((await visit()).status).toBe('complete');
    expect((await adapter.fetchSession()).user.email).toBe(EMAIL);
    await adapter.signOut();
  }
  expect(harness.instance.accounts).toHaveLength(1);
});

test('sends an address that its company manages to enterprise SSO', async () => {
  const email = 'name@managed.example';
  const { flow } = await withAccount(email);
  returnAs(email);
  const done = await flow.prepareFirstFactor({ strategy: 'email_code', identifier: email });
  expect(done.status).toBe('complete');
  expect(openAuthSessionAsync.mock.lastCall[0]).toBe(`${PROVIDER_PAGE}/enterprise_sso`);
});

test('is pending until it has an organisation, then agrees with Clerk’s own has', async () => {
  const { instance, adapter, flow } = await withAccount();
  instance.next.session = { status: 'pending', tasks: [{ key: 'choose-organization' }] };
  instance.claims = { pla: 'u:pro,o:team', fea: 'u:export,o:audit,uo:both' };
  await withPassword(flow);
  expect((await adapter.fetchSession()).task).toBe('choose_organization');

  await adapter.organizations.create('Workshop');
  const { task, organization, access } = await adapter.fetchSession();
  expect({ task, organization }).toMatchObject({ task: null, organization: { role: 'admin' } });
  expect((await adapter.organizations.getMemberships()).organizations).toEqual([organization]);
  expect(hasAccess(access, { permission: 'org:members:manage' })).toBe(true);

  const names = ['pro', 'team', 'export', 'audit', 'both'].flatMap((name) =>
    ['', 'user:', 'org:'].map((scope) => scope + name),
  );
  const checks = [
    ...names.flatMap((name) => [{ plan: name }, { feature: name }]),
    ...['org:admin', 'org:member'].map((role) => ({ role })),
    ...['org:invoices:read', 'org:invoices:pay'].map((permission) => ({ permission })),
  ];
  const { session } = require('@clerk/expo').getClerkInstance();
  const granted = checks.filter((check) => hasAccess(access, check));
  expect(granted).toEqual(checks.filter(session.checkAuthorization));
  expect(granted).toHaveLength(13);

  for (const [key, owed] of [
    ['setup-mfa', 'setup_mfa'],
    ['a-new-task', 'other'],
  ]) {
    Object.assign(instance.session(), { status: 'pending', tasks: [{ key }] });
    expect((await adapter.fetchSession()).task).toBe(owed);
  }
});

test('reverifies through the sign-in steps, and finishes the change it interrupted', async () => {
  const { instance, adapter } = await signedIn();
  const { id } = instance.session();
  const typed = ' New@example.com ';
  await adapter.account.startEmailChange(typed);
  instance.needsReverification = true;
  const change = () => adapter.account.verifyEmailChange(typed, harness.codeFor('new@example.com'));
  await expect(change()).rejects.toMatchObject({ code: 'REAUTHENTICATION_REQUIRED', fields: {} });

  const flow = flowOf(adapter);
  expect((await withPassword(flow, 'other@example.com')).errors.global.code).toBe('SESSION_EXISTS');
  expect((await withPassword(flow, EMAIL, 'wrong')).errors.fields.password).toBeDefined();
  expect(await withPassword(flow)).toMatchObject({ status: 'complete', createdSessionId: id });
  await change();
  expect((await adapter.fetchSession()).user.email).toBe('new@example.com');
  expect(instance.caller().user.email_addresses).toHaveLength(1);
});

test('tells of a change that Clerk’s own views make, and not of its own questions', async () => {
  const { adapter } = await signedIn();
  const onChange = jest.fn();
  adapter.subscribe(onChange);
  await adapter.fetchSession();
  expect(onChange).not.toHaveBeenCalled();
  await require('@clerk/expo')
    .getClerkInstance()
    .signOut(() => {});
  expect(onChange).toHaveBeenCalledTimes(1);
  expect(await adapter.fetchSession()).toBeNull();
});
