import { ApiError } from '../../http';
import type { SecondFactor, SignInReply } from '../../wire';
import { systemBrowser } from '../device/systemBrowser';
import type { SignInAttempt, SignInStep } from '../flows/signInSteps';
import type { AuthClient } from './authClient';
import { awaitEmailLink } from './emailLink';
import { exchange } from './oauth';
import { proveFirstFactor } from './proveFirstFactor';

export function beginSignIn(client: AuthClient): SignInAttempt {
  let challenge = '';
  let linkAttempt = '';
  // Set when the password was right for a sign-up whose code was never entered. The mailed code
  // then finishes that sign-up.
  let unverified: { email: string; password: string } | undefined;

  async function toStep(reply: SignInReply): Promise<SignInStep> {
    if (reply.status === 'complete')
      return { status: 'complete', session: await client.createdSession() };
    if (!reply.challenge) {
      throw new ApiError({ code: 'BAD_RESPONSE', message: 'The reply holds no sign-in.' });
    }
    challenge = reply.challenge;
    return reply;
  }

  function sendEmailCode(email: string, isReset: boolean) {
    const forSignIn = unverified?.email === email ? 'email-verification' : 'sign-in';
    return client.post('/email-otp/send-verification-otp', {
      email,
      type: isReset ? 'forget-password' : forSignIn,
    });
  }

  return {
    async prepareFirstFactor({ value }, sent) {
      if (sent === 'email_link') {
        const { attempt, match } = await client.post('/email-link/start', { email: value });
        linkAttempt = attempt;
        return { status: 'needs_first_factor', sent, match };
      }
      await (sent === 'phone_code'
        ? client.post('/phone-number/send-otp', { phoneNumber: value })
        : sendEmailCode(value, sent === 'reset_password_email_code'));
      return { status: 'needs_first_factor', sent };
    },

    awaitEmailLink: (signal) => awaitEmailLink(client, linkAttempt, signal).then(toStep),

    async attemptFirstFactor(identifier, proof, signers) {
      if (proof.strategy === 'email_code' && unverified?.email === identifier.value) {
        return toStep(
          await client.post('/email-otp/verify-email', { ...unverified, otp: proof.code }),
        );
      }
      try {
        return await toStep(await proveFirstFactor(client, identifier, proof, signers));
      } catch (error) {
        const needsCode = error instanceof ApiError && error.code === 'EMAIL_NOT_VERIFIED';
        if (!needsCode || proof.strategy !== 'password') throw error;
        unverified = { email: identifier.value, password: proof.password };
        return { status: 'needs_first_factor', sent: 'email_code' };
      }
    },

    forget: () => (unverified = undefined),

    resume: async () => toStep(await exchange(client, systemBrowser.takeReturn('signIn'))),

    async prepareSecondFactor(strategy) {
      if (strategy === 'phone_code') await client.post('/two-factor/send-otp', { challenge });
    },

    attemptSecondFactor: (strategy, code) =>
      // This server never offers an emailed second factor, and refuses the name itself.
      client
        .post('/two-factor/verify', { challenge, strategy: strategy as SecondFactor, code })
        .then(toStep),

    resetPassword: (change) =>
      client.post('/password-reset/complete', { challenge, ...change }).then(toStep),
  };
}
