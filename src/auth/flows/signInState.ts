import type { FirstFactor } from '../../wire';
import type { SecondFactor, SignInStep } from './signInSteps';

export interface Verification<Strategy> {
  strategy: Strategy;
  status: 'unverified' | 'verified' | 'failed' | 'expired';
  /** For an email link: what its page will show, so that the user can tell that it is theirs. */
  match?: string;
}

export interface SignInState {
  status:
    | 'needs_identifier'
    | 'needs_first_factor'
    | 'needs_second_factor'
    | 'needs_new_password'
    | 'complete';
  identifier: string | null;
  /** The account's own, known only once its first factor is verified. */
  supportedSecondFactors: SecondFactor[];
  firstFactorVerification: Verification<FirstFactor> | null;
  secondFactorVerification: Verification<SecondFactor> | null;
  createdSessionId: string | null;
}

export const NEW_SIGN_IN: SignInState = {
  status: 'needs_identifier',
  identifier: null,
  supportedSecondFactors: [],
  firstFactorVerification: null,
  secondFactorVerification: null,
  createdSessionId: null,
};

export const refused = <Strategy>(strategy: Strategy, code: string): Verification<Strategy> => ({
  strategy,
  status: code.endsWith('EXPIRED') ? 'expired' : 'failed',
});

/** What a provider's step changes, on top of `passed`: the verification that led to it. */
export function stateAfter(step: SignInStep, passed: Partial<SignInState>): Partial<SignInState> {
  const { status } = step;
  switch (step.status) {
    case 'needs_first_factor':
      return {
        status,
        firstFactorVerification: { strategy: step.sent, status: 'unverified', match: step.match },
      };
    case 'needs_second_factor':
      return { ...passed, status, supportedSecondFactors: step.factors };
    case 'needs_new_password':
      return { ...passed, status };
    case 'complete':
      return { ...passed, status, createdSessionId: step.session.id };
  }
}
