import { URI } from 'otpauth';

import { createSignInFlow } from '../flows/signInFlow';
import { createSignUpFlow } from '../flows/signUpFlow';

export const PASSWORD = 'correct horse battery';

const OUTAGES = ['offline', 'error', 'html', 'empty'];
const NO_ERRORS = { fields: {}, global: null };
const PAIRS = [
  ['startEmailChange', 'verifyEmailChange'],
  ['startPhoneChange', 'verifyPhoneChange'],
  ['startTotp', 'verifyTotp'],
];

const rejectionOf = (promise) =>
  promise.then(
    (value) => ({ resolvedWith: value }),
    (error) => error,
  );

/** The code of the next time step, since a provider may refuse the one that enrolment spent. */
const nextCode = (totp) => totp.generate({ timestamp: Date.now() + 30_000 });

/**
 * Defines what every adapter must do, with the `test` and `expect` of Jest or Vitest. Any method
 * of the harness may be async.
 *
 * - `reset()`: a device with empty storage and a working network. Called before each test.
 * - `launch()`: a new adapter over the device's storage, which is a restart.
 * - `newEmail()`: an address with no account.
 * - `codeFor(email)`: the latest code that was mailed there.
 * - `setNetwork(state)`: `online`, `offline` (requests reject), `error` (500 with JSON), `html`
 *   (200 with a page) or `empty` (200 with `{}`).
 * - `revoke(session)`: ends the session at the provider, without the device's knowledge.
 * - `isLive(session)`: whether the provider still honours the session.
 * - `userIdFor(credentials)`: whom the app's server takes a request with these for, or `null`.
 * - `enrolTotp(session)`, optional: gives an `otpauth:` URI. The default uses `adapter.account`.
 */
export function defineAdapterContract({ test, expect }, harness) {
  const signInFlow = (adapter) => createSignInFlow(adapter.beginSignIn(), () => {}).actions;
  const withPassword = (flow, identifier, password = PASSWORD) =>
    flow.attemptFirstFactor({ strategy: 'password', identifier, password });
  const callerOf = async (adapter) => harness.userIdFor(await adapter.getCredentials());

  function expectRefusal({ status, errors }) {
    const error = errors.global ?? Object.values(errors.fields)[0];
    expect(status).not.toBe('complete');
    expect(error).toMatchObject({ code: expect.any(String), message: expect.any(String) });
    expect(error.code).not.toBe('UNEXPECTED');
  }

  async function expectSignedOut(adapter) {
    expect((await adapter.recallSession()) ?? null).toBeNull();
    expect(await adapter.fetchSession()).toBeNull();
    expect(await callerOf(adapter)).toBeNull();
  }

  /** Each test starts on a new device, just signed up. */
  function signedUp(name, body) {
    test(name, async () => {
      await harness.reset();
      const adapter = await harness.launch();
      const email = await harness.newEmail();
      let session;
      const flow = createSignUpFlow(adapter.beginSignUp(), (made) => (session = made)).actions;
      const created = await flow.create({ email, password: PASSWORD, name: 'Sample user' });
      expect(created).toMatchObject({ status: 'needs_verification', errors: NO_ERRORS });
      await expectSignedOut(adapter);
      const code = await harness.codeFor(email);
      expectRefusal(await flow.verify({ code: code === '000000' ? '111111' : '000000' }));
      expect(await flow.verify({ code })).toMatchObject({ status: 'complete', errors: NO_ERRORS });
      await body({ adapter, email, session });
    });
  }

  async function enrolTotp(adapter, session) {
    if (harness.enrolTotp) return URI.parse(await harness.enrolTotp(session));
    const totp = URI.parse((await adapter.account.startTotp()).uri);
    await adapter.account.verifyTotp(totp.generate());
    return totp;
  }

  signedUp('signs up as the user whom the server sees', async ({ adapter, email, session }) => {
    expect(session).toMatchObject({ user: { email, name: 'Sample user' }, task: null });
    expect(session.access.roles).not.toContain('admin');
    expect(await adapter.fetchSession()).toEqual(session);
    expect(await callerOf(adapter)).toBe(session.user.id);
  });

  signedUp('gives a token for the user until they sign out', async ({ adapter, session }) => {
    const [, payload] = (await adapter.getToken()).split('.');
    const claims = JSON.parse(Buffer.from(payload, 'base64url').toString());
    expect(claims.sub).toBe(session.user.id);
    expect(claims.exp * 1000).toBeGreaterThan(Date.now());

    await adapter.signOut();
    expect(await adapter.getToken().catch(() => null)).toBeNull();
    expect(await harness.isLive(session)).toBe(false);
    await expectSignedOut(adapter);
  });

  signedUp('signs in, and gives failures as values', async ({ adapter, email, session }) => {
    await adapter.signOut();
    const flow = signInFlow(adapter);
    expectRefusal(await withPassword(flow, email, 'not the password'));
    for (const outage of OUTAGES) {
      await harness.setNetwork(outage);
      expectRefusal(await withPassword(flow, email));
    }
    await harness.setNetwork('online');
    await expectSignedOut(adapter);

    const typed = ` ${email.toUpperCase()} `;
    expect(await withPassword(flow, typed)).toMatchObject({ status: 'complete' });
    expect(await callerOf(adapter)).toBe(session.user.id);
  });

  signedUp('restores the session, whatever state the provider is in', async ({ session }) => {
    for (const outage of OUTAGES) {
      await harness.setNetwork(outage);
      const adapter = await harness.launch();
      expect(await adapter.recallSession()).toEqual(session);
      // An adapter may answer from its own copy. It may not answer `null`.
      const answer = await rejectionOf(adapter.fetchSession());
      if ('resolvedWith' in answer) expect(answer.resolvedWith).toEqual(session);
      else expect(answer.name).toBe('ApiError');
    }
    await harness.setNetwork('online');
    const adapter = await harness.launch();
    expect(await adapter.fetchSession()).toEqual(session);
    expect(await callerOf(adapter)).toBe(session.user.id);
  });

  signedUp('learns that its session was revoked', async ({ adapter, session }) => {
    await harness.revoke(session);
    expect(await adapter.fetchSession()).toBeNull();
    await expectSignedOut(await harness.launch());
  });

  signedUp('signs out offline, and revokes later', async ({ adapter, session }) => {
    await harness.setNetwork('offline');
    await adapter.signOut();
    expect(await (await harness.launch()).recallSession()).toBeNull();

    await harness.setNetwork('online');
    await expectSignedOut(await harness.launch());
    expect(await harness.isLive(session)).toBe(false);
  });

  signedUp('is not signed in while a second factor is owed', async ({ adapter, ...user }) => {
    expect((await adapter.getMethods()).secondFactors).toContain('totp');
    const totp = await enrolTotp(adapter, user.session);
    await adapter.signOut();

    const owing = await withPassword(signInFlow(adapter), user.email);
    expect(owing.status).toBe('needs_second_factor');
    await expectSignedOut(adapter);
    const restarted = await harness.launch();
    await expectSignedOut(restarted);

    const flow = signInFlow(restarted);
    await withPassword(flow, user.email);
    const attempt = (code) => flow.attemptSecondFactor({ strategy: 'totp', code });
    expectRefusal(await attempt(totp.generate({ timestamp: 0 })));
    expect(await attempt(nextCode(totp))).toMatchObject({ status: 'complete' });
    expect(await callerOf(restarted)).toBe(user.session.user.id);
  });

  signedUp('can do what it declares', async ({ adapter, email, session }) => {
    const { identifiers, firstFactors } = await adapter.getMethods();
    expect(identifiers).toContain('email');
    expect(firstFactors).toContain('password');
    const { account } = adapter;
    for (const [start, finish] of PAIRS) expect(!account?.[start]).toBe(!account?.[finish]);
    if (account) expect(await account.getDetails()).toMatchObject({ hasPassword: true });
    if (account?.updateProfile) {
      await account.updateProfile({ name: 'Another name' });
      expect((await adapter.fetchSession()).user.name).toBe('Another name');
    }

    async function withCode(strategy) {
      await adapter.signOut();
      const flow = signInFlow(adapter);
      const sent = await flow.prepareFirstFactor({ strategy, identifier: email });
      expect(sent.errors).toEqual(NO_ERRORS);
      const code = await harness.codeFor(email);
      return { flow, state: await flow.attemptFirstFactor({ strategy, code }) };
    }
    if (firstFactors.includes('email_code')) {
      expect((await withCode('email_code')).state.status).toBe('complete');
      expect(await callerOf(adapter)).toBe(session.user.id);
    }
    if (firstFactors.includes('reset_password_email_code')) {
      const { flow, state } = await withCode('reset_password_email_code');
      expect(state.status).toBe('needs_new_password');
      await expectSignedOut(adapter);
      const change = { password: 'a different phrase', signOutOfOtherSessions: true };
      expect((await flow.resetPassword(change)).status).toBe('complete');
      await adapter.signOut();
      expectRefusal(await withPassword(signInFlow(adapter), email));
      const again = await withPassword(signInFlow(adapter), email, change.password);
      expect(again.status).toBe('complete');
    }
  });
}
