import type { SignInFutureResource } from '@clerk/expo/types';

import type { SecondFactor, SignInStep } from '../../flows/signInSteps';
import { badResponse, must, refusal } from '../errors';
import { stayHere, type ClerkSessions } from '../session/clerkSessions';

const SECOND_FACTORS: SecondFactor[] = ['totp', 'phone_code', 'email_code', 'backup_code'];

export function secondFactorStep(offered: { strategy: string }[] | null): SignInStep {
  const factors = SECOND_FACTORS.filter((name) => offered?.some((each) => each.strategy === name));
  if (factors.length === 0) throw refusal('UNSUPPORTED', 'secondFactor');
  return { status: 'needs_second_factor', factors };
}

/** Where a sign-in stands once Clerk has accepted a proof. */
export async function toStep(
  sessions: ClerkSessions,
  signIn: SignInFutureResource,
): Promise<SignInStep> {
  const { status } = signIn;
  switch (status) {
    case 'complete':
      await must(signIn.finalize({ navigate: stayHere }));
      return { status, session: await sessions.created() };
    case 'needs_second_factor':
    case 'needs_client_trust':
      return secondFactorStep(signIn.supportedSecondFactors);
    case 'needs_new_password':
      return { status };
    case 'needs_protect_check':
      // Where Clerk can show the check, it has done so before answering.
      throw refusal('SECURITY_CHECK_REQUIRED', 'securityCheck');
    case 'needs_identifier':
    case 'needs_first_factor':
      throw refusal('UNSUPPORTED', 'otherWay');
    default:
      throw badResponse(status satisfies never);
  }
}
