import { normalizeCode } from 'keelson/i18n';

import type { Identifier } from '../../flows/identifier';
import type { SignInAttempt } from '../../flows/signInSteps';
import { withApiErrors } from '../errors';
import type { ClerkSessions } from '../session/clerkSessions';
import { toPhoneNumber } from '../toPhoneNumber';
import { newSignIn } from './newSignIn';
import { reverification } from './reverification';

const tidy = ({ kind, value }: Identifier): Identifier => ({
  kind,
  value: kind === 'phone' ? toPhoneNumber(value) : value,
});

/** The same steps sign a user in, or confirm one who already is before a sensitive change. */
export function beginSignIn(sessions: ClerkSessions): SignInAttempt {
  const fresh = newSignIn(sessions);
  const again = reverification(sessions);
  let chosen = fresh;

  async function choose() {
    await sessions.connect();
    return (chosen = sessions.recall() ? again : fresh);
  }

  return withApiErrors<SignInAttempt>({
    prepareFirstFactor: async (identifier, sent) =>
      (await choose()).prepareFirstFactor(tidy(identifier), sent),
    async attemptFirstFactor(identifier, proof, signers) {
      const who = tidy(identifier);
      if (!('code' in proof)) return (await choose()).attemptFirstFactor(who, proof, signers);
      // A code belongs to whichever of the two sent it.
      return chosen.attemptFirstFactor(who, { ...proof, code: normalizeCode(proof.code) }, signers);
    },
    resume: fresh.resume,
    awaitEmailLink: (signal) => chosen.awaitEmailLink(signal),
    prepareSecondFactor: (strategy) => chosen.prepareSecondFactor(strategy),
    attemptSecondFactor: (strategy, code) =>
      chosen.attemptSecondFactor(strategy, normalizeCode(code)),
    resetPassword: (change) => chosen.resetPassword(change),
  });
}
