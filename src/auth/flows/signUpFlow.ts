import type { Session } from '../session/Session';
import { startFlow } from './flowMachine';
import type { SignUpAttempt, SignUpDetails, SignUpStep } from './signUpSteps';

interface SignUpState {
  status: 'needs_details' | 'needs_verification' | 'complete';
  email: string | null;
  createdSessionId: string | null;
}

export function createSignUpFlow(attempt: SignUpAttempt, activate: (session: Session) => void) {
  const flow = startFlow<SignUpState>({
    status: 'needs_details',
    email: null,
    createdSessionId: null,
  });

  function after(step: SignUpStep): Partial<SignUpState> {
    if (step.status !== 'complete') return { status: step.status };
    activate(step.session);
    return { status: 'complete', createdSessionId: step.session.id };
  }

  const actions = {
    create: (details: SignUpDetails) =>
      flow.request(async () => {
        const email = details.email.trim();
        return { email, ...after(await attempt.create({ ...details, email })) };
      }),
    resendCode: () => flow.request(async () => after(await attempt.resendCode())),
    verify: ({ code }: { code: string }) =>
      flow.request(async () => after(await attempt.verify(code))),
    reset: flow.reset,
  };
  return { ...flow, actions };
}
