import type { SignInResource } from '@clerk/expo/types';

import { systemBrowser } from '../../device/systemBrowser';
import type { SignInAttempt } from '../../flows/signInSteps';
import { must, refusal } from '../errors';
import type { ClerkSessions } from '../session/clerkSessions';
import { awaitEmailLink } from './emailLink';
import { ENTERPRISE, resumeSso, withApple, withSso } from './sso';
import { toStep } from './toStep';

/** A sign-in on a device that has no session. */
export function newSignIn(sessions: ClerkSessions): SignInAttempt {
  // Clerk takes a finished sign-in off its client, so the attempt holds on to its own.
  let begun: SignInResource | undefined;

  function resource() {
    if (!begun) throw refusal('ATTEMPT_EXPIRED', 'startOver');
    return begun;
  }
  const signIn = () => resource().__internal_future;

  async function start() {
    const clerk = await sessions.connect();
    clerk.client.resetSignIn();
    begun = clerk.client.signIn;
    return clerk;
  }

  async function after(proving: Promise<{ error: unknown }>) {
    await must(proving);
    return toStep(sessions, signIn());
  }

  /** Names the user, and gives the step to go to when Clerk won't take an ordinary first factor. */
  async function identify(identifier: string) {
    await must(signIn().create({ identifier }));
    const { status, supportedFirstFactors: factors } = signIn();
    if (status === 'needs_protect_check') return toStep(sessions, signIn());
    const isManaged = factors.length > 0 && factors.every((each) => each.strategy === ENTERPRISE);
    return isManaged ? withSso(sessions, resource(), ENTERPRISE, identifier) : undefined;
  }

  const senders = {
    email_code: () => signIn().emailCode.sendCode(),
    phone_code: () => signIn().phoneCode.sendCode(),
    reset_password_email_code: () => signIn().resetPasswordEmailCode.sendCode(),
    email_link: () => signIn().emailLink.sendLink({ verificationUrl: systemBrowser.returnUrl() }),
  };

  return {
    async prepareFirstFactor({ value }, sent) {
      await start();
      const detour = await identify(value);
      if (detour) return detour;
      await must(senders[sent]());
      return { status: 'needs_first_factor', sent };
    },

    async awaitEmailLink(signal) {
      await awaitEmailLink(resource(), signal);
      return toStep(sessions, signIn());
    },

    async attemptFirstFactor({ value: identifier }, proof, { idTokens }) {
      if ('code' in proof) {
        const { emailCode, phoneCode, resetPasswordEmailCode } = signIn();
        const checkers = {
          email_code: emailCode,
          phone_code: phoneCode,
          reset_password_email_code: resetPasswordEmailCode,
        };
        return after(checkers[proof.strategy].verifyCode({ code: proof.code }));
      }
      const { enterpriseSSO } = (await start()).__internal_environment.userSettings;
      switch (proof.strategy) {
        case 'password': {
          const detour = enterpriseSSO.enabled ? await identify(identifier) : undefined;
          return detour ?? after(signIn().password({ identifier, password: proof.password }));
        }
        case 'ticket':
          return after(signIn().ticket({ ticket: proof.ticket }));
        case 'passkey':
          return after(signIn().passkey({ flow: 'discoverable' }));
        case 'oauth':
          return withSso(sessions, resource(), proof.provider, identifier);
        case 'id_token':
          if (proof.provider !== 'apple' || !idTokens?.apple) break;
          return withApple(sessions, resource(), idTokens.apple);
      }
      throw refusal('UNSUPPORTED', 'otherWay');
    },

    async resume() {
      const returned = systemBrowser.takeReturn('signIn');
      begun = (await sessions.connect()).client.signIn;
      return resumeSso(sessions, begun, returned);
    },

    async prepareSecondFactor(strategy) {
      if (strategy === 'phone_code') await must(signIn().mfa.sendPhoneCode());
      if (strategy === 'email_code') await must(signIn().mfa.sendEmailCode());
    },

    attemptSecondFactor(strategy, code) {
      const { mfa } = signIn();
      const checkers = {
        totp: mfa.verifyTOTP,
        phone_code: mfa.verifyPhoneCode,
        email_code: mfa.verifyEmailCode,
        backup_code: mfa.verifyBackupCode,
      };
      return after(checkers[strategy]({ code }));
    },

    resetPassword: (change) => after(signIn().resetPasswordEmailCode.submitPassword(change)),
  };
}
