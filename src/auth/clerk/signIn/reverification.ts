import type { SessionVerificationResource, UserResource } from '@clerk/expo/types';

import type { Identifier } from '../../flows/identifier';
import type { SignInAttempt, SignInStep } from '../../flows/signInSteps';
import { refusal } from '../errors';
import type { ClerkSessions } from '../session/clerkSessions';
import { secondFactorStep } from './toStep';

const unsupported = () => refusal('UNSUPPORTED', 'otherWay');

function isOwn(user: UserResource, { value }: Identifier) {
  const own = [
    user.username,
    ...user.emailAddresses.map(({ emailAddress }) => emailAddress),
    ...user.phoneNumbers.map(({ phoneNumber }) => phoneNumber),
  ];
  return value === '' || own.some((each) => each?.toLowerCase() === value.toLowerCase());
}

/** Clerk refuses a sign-in on top of a session, and has the session prove itself again instead. */
export function reverification(sessions: ClerkSessions): SignInAttempt {
  let latest: SessionVerificationResource | undefined;

  async function start(identifier: Identifier) {
    const session = await sessions.current();
    if (!isOwn(session.user, identifier)) throw refusal('SESSION_EXISTS', 'otherAccount');
    // The strictest level satisfies every other. Clerk lowers it for a user with one factor.
    return (latest = await session.startVerification({ level: 'multi_factor' }));
  }

  async function toStep(verification: SessionVerificationResource): Promise<SignInStep> {
    latest = verification;
    if (latest.status === 'needs_first_factor') throw unsupported();
    if (latest.status !== 'complete') return secondFactorStep(latest.supportedSecondFactors);
    return { status: 'complete', session: await sessions.created() };
  }

  return {
    async prepareFirstFactor(identifier, sent) {
      const { supportedFirstFactors } = await start(identifier);
      const offered = supportedFirstFactors?.filter(({ strategy }) => strategy === sent) ?? [];
      const factor = offered.find((each) => 'primary' in each && each.primary) ?? offered[0];
      const session = await sessions.current();
      if (factor?.strategy === 'email_code' || factor?.strategy === 'phone_code') {
        await session.prepareFirstFactorVerification(factor);
        return { status: 'needs_first_factor', sent };
      }
      throw unsupported();
    },

    async attemptFirstFactor(identifier, proof) {
      const session = await sessions.current();
      const { strategy } = proof;
      if ('code' in proof && (strategy === 'email_code' || strategy === 'phone_code')) {
        return toStep(await session.attemptFirstFactorVerification({ strategy, code: proof.code }));
      }
      if (proof.strategy !== 'password' && proof.strategy !== 'passkey') throw unsupported();
      await start(identifier);
      if (proof.strategy !== 'password') return toStep(await session.verifyWithPasskey());
      const { password } = proof;
      return toStep(
        await session.attemptFirstFactorVerification({ strategy: 'password', password }),
      );
    },

    async prepareSecondFactor(strategy) {
      const factor = latest?.supportedSecondFactors?.find((each) => each.strategy === strategy);
      if (factor?.strategy !== 'phone_code') return;
      const { phoneNumberId } = factor;
      const session = await sessions.current();
      await session.prepareSecondFactorVerification({ strategy: 'phone_code', phoneNumberId });
    },

    async attemptSecondFactor(strategy, code) {
      if (strategy === 'email_code') throw unsupported();
      const session = await sessions.current();
      return toStep(await session.attemptSecondFactorVerification({ strategy, code }));
    },

    awaitEmailLink: () => Promise.reject(unsupported()),
    resume: () => Promise.reject(unsupported()),
    resetPassword: () => Promise.reject(unsupported()),
  };
}
