import { expect, test, vi } from 'vitest';

import { ApiError } from '../../http';
import { readIdentifier } from './identifier';
import { createSignInFlow } from './signInFlow';

const session = { id: 'session-1' };
const password = { strategy: 'password', identifier: ' name@example.com ', password: 'secret' };
const refuse = (details) => () =>
  Promise.reject(new ApiError({ status: 400, message: 'No.', ...details }));

function start(attempt) {
  const activate = vi.fn();
  const flow = createSignInFlow(attempt, activate);
  return { ...flow.actions, state: flow.getSnapshot, activate };
}

test('goes through every status of a reset with a second factor', async () => {
  const flow = start({
    prepareFirstFactor: async (_, sent) => ({ status: 'needs_first_factor', sent }),
    attemptFirstFactor: async () => ({ status: 'needs_second_factor', factors: ['totp'] }),
    attemptSecondFactor: async () => ({ status: 'needs_new_password' }),
    resetPassword: async () => ({ status: 'complete', session }),
  });
  const strategy = 'reset_password_email_code';
  expect(flow.state().status).toBe('needs_identifier');
  expect(await flow.create({ identifier: ' name@example.com' })).toMatchObject({
    status: 'needs_first_factor',
    identifier: 'name@example.com',
  });
  expect((await flow.prepareFirstFactor({ strategy })).firstFactorVerification).toMatchObject({
    strategy,
    status: 'unverified',
  });
  expect(await flow.attemptFirstFactor({ strategy, code: '1' })).toMatchObject({
    status: 'needs_second_factor',
    supportedSecondFactors: ['totp'],
    firstFactorVerification: { status: 'verified' },
  });
  expect((await flow.attemptSecondFactor({ strategy: 'totp', code: '2' })).status).toBe(
    'needs_new_password',
  );
  expect(flow.activate).not.toHaveBeenCalled();

  expect(await flow.resetPassword({ password: 'new' })).toMatchObject({
    status: 'complete',
    createdSessionId: 'session-1',
  });
  expect(flow.activate).toHaveBeenCalledExactlyOnceWith(session);
});

test.each([
  [
    { code: 'OTP_EXPIRED', fields: { otp: 'Too late.' } },
    {
      errors: { fields: { code: { message: 'Too late.' } }, global: null },
      firstFactorVerification: { status: 'expired' },
    },
  ],
  [
    { code: 'VALIDATION_FAILED', fields: { email: 'Typo.' } },
    {
      errors: { fields: { identifier: { message: 'Typo.' } } },
      firstFactorVerification: { status: 'failed' },
    },
  ],
  [
    { code: 'RATE_LIMITED', status: 429, retryAfterSeconds: 90 },
    { errors: { global: { retryAfterSeconds: 90 } } },
  ],
  [
    { code: 'NETWORK', status: 0 },
    { errors: { global: { code: 'NETWORK' } }, firstFactorVerification: null },
  ],
  [
    { code: 'CANCELLED', status: 0 },
    { errors: { global: null }, firstFactorVerification: null },
  ],
])('keeps %j as a value', async (failure, expected) => {
  const flow = start({ attemptFirstFactor: refuse(failure) });
  expect(await flow.attemptFirstFactor(password)).toMatchObject({
    fetchStatus: 'idle',
    ...expected,
  });
});

test('asks once when a button is pressed twice', async () => {
  const attemptFirstFactor = vi.fn(async () => ({ status: 'complete', session }));
  const flow = start({ attemptFirstFactor });
  const presses = [flow.attemptFirstFactor(password), flow.attemptFirstFactor(password)];
  expect(flow.state().fetchStatus).toBe('fetching');
  await Promise.all(presses);
  expect(attemptFirstFactor).toHaveBeenCalledOnce();
});

test('refuses a step out of order without asking the provider', async () => {
  const { errors } = await start({}).attemptSecondFactor({ strategy: 'totp', code: '1' });
  expect(errors.global.code).toBe('WRONG_STEP');
});

test('withdraws an email link on reset, and drops an answer that comes after', async () => {
  const link = Promise.withResolvers();
  const awaitEmailLink = vi.fn(() => link.promise);
  const flow = start({
    prepareFirstFactor: async (_, sent) => ({ status: 'needs_first_factor', sent, match: '42' }),
    awaitEmailLink,
  });
  await flow.prepareFirstFactor({ strategy: 'email_link', identifier: 'name@example.com' });
  expect(flow.state()).toMatchObject({
    fetchStatus: 'idle',
    firstFactorVerification: { match: '42' },
  });

  flow.reset();
  expect(awaitEmailLink.mock.calls[0][0].aborted).toBe(true);
  link.resolve({ status: 'needs_second_factor', factors: ['totp'] });
  await new Promise(setImmediate);
  expect(flow.state().status).toBe('needs_identifier');
});

test.each([
  ['name@example.com', 'email'],
  ['', 'email'],
  ['sample_1', 'username'],
  ['+1 (202) 555-0100', 'phone'],
  ['+٢٠١٠٠١٢٣٤٥٦٧', 'phone'],
  [`0x${'aB'.repeat(20)}`, 'wallet'],
])('reads %j as %s', (text, kind) => expect(readIdentifier(text).kind).toBe(kind));
