import type { SignUpFutureResource } from '@clerk/expo/types';

import { ApiError } from '../../http';
import type { SignUpAttempt, SignUpStep } from '../flows/signUpSteps';
import { must, refusal, withApiErrors } from './errors';
import { t } from './messages';
import { stayHere, type ClerkSessions } from './session/clerkSessions';
import { toNames } from './toNames';

/** Activates a complete sign-up, or says what it lacks that the screens can't give. */
export async function finishSignUp(sessions: ClerkSessions, signUp: SignUpFutureResource) {
  if (signUp.status === 'complete') {
    await must(signUp.finalize({ navigate: stayHere }));
    return { status: 'complete', session: await sessions.created() } as const;
  }
  if (signUp.status === 'abandoned') throw refusal('ATTEMPT_EXPIRED', 'startOver');
  if (signUp.protectCheck) throw refusal('SECURITY_CHECK_REQUIRED', 'securityCheck');
  const lacking = signUp.missingFields.length > 0 ? signUp.missingFields : signUp.unverifiedFields;
  const message = t('moreDetails', { fields: lacking.join(', ') });
  throw new ApiError({ code: 'MISSING_REQUIREMENTS', message });
}

const owesOnlyCode = (signUp: SignUpFutureResource) =>
  signUp.status === 'missing_requirements' &&
  !signUp.protectCheck &&
  signUp.missingFields.length === 0 &&
  signUp.unverifiedFields.join() === 'email_address';

export function beginSignUp(sessions: ClerkSessions): SignUpAttempt {
  let begun: SignUpFutureResource | undefined;

  function current() {
    if (!begun) throw refusal('ATTEMPT_EXPIRED', 'startOver');
    return begun;
  }

  async function sendCode(): Promise<SignUpStep> {
    await must(current().verifications.sendEmailCode());
    return { status: 'needs_verification' };
  }

  return withApiErrors<SignUpAttempt>({
    async create({ email, password, name }) {
      const clerk = await sessions.connect();
      clerk.client.resetSignUp();
      const signUp = (begun = clerk.client.signUp.__internal_future);
      const names = toNames(clerk, name || undefined);
      await must(signUp.password({ emailAddress: email, password, ...names }));
      return owesOnlyCode(signUp) ? sendCode() : finishSignUp(sessions, signUp);
    },
    resendCode: sendCode,
    async verify(code) {
      const signUp = current();
      // A code works once, and the try before may have failed only while activating the session.
      if (signUp.status !== 'complete') await must(signUp.verifications.verifyEmailCode({ code }));
      return finishSignUp(sessions, signUp);
    },
  });
}
