import type { Session } from '../session/Session';
import { startFlow } from './flowMachine';
import type { FirstFactor, FirstFactorProof, SignInAttempt, SignInStep } from './signInSteps';

interface SignInState {
  status: 'needs_identifier' | 'needs_first_factor' | 'complete';
  identifier: string | null;
  firstFactorVerification: { strategy: FirstFactor; status: 'unverified' | 'verified' } | null;
  createdSessionId: string | null;
}

export function createSignInFlow(attempt: SignInAttempt, activate: (session: Session) => void) {
  const flow = startFlow<SignInState>({
    status: 'needs_identifier',
    identifier: null,
    firstFactorVerification: null,
    createdSessionId: null,
  });

  function after(step: SignInStep, strategy: FirstFactor): Partial<SignInState> {
    if (step.status !== 'complete') {
      const firstFactorVerification = { strategy: step.sent, status: 'unverified' } as const;
      return { status: step.status, firstFactorVerification };
    }
    activate(step.session);
    return {
      status: 'complete',
      firstFactorVerification: { strategy, status: 'verified' },
      createdSessionId: step.session.id,
    };
  }

  const actions = {
    prepareFirstFactor: ({ strategy }: { strategy: 'email_code' }) =>
      flow.request(async ({ identifier }) =>
        after(await attempt.prepareFirstFactor(identifier ?? '', strategy), strategy),
      ),
    attemptFirstFactor: (proof: FirstFactorProof & { identifier?: string }) =>
      flow.request(async (state) => {
        const identifier = proof.identifier?.trim() ?? state.identifier ?? '';
        const step = await attempt.attemptFirstFactor(identifier, proof);
        return { identifier, ...after(step, proof.strategy) };
      }),
    reset: flow.reset,
  };
  return { ...flow, actions };
}
