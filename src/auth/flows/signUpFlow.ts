import type { Session } from '../session/Session';
import { startFlow } from './flowMachine';
import type { SignUpAttempt, SignUpDetails, SignUpStep } from './signUpSteps';

export interface SignUpState {
  status: 'needs_details' | 'needs_verification' | 'complete';
  email: string | null;
  createdSessionId: string | null;
}

const NEW_SIGN_UP: SignUpState = { status: 'needs_details', email: null, createdSessionId: null };

export function createSignUpFlow(attempt: SignUpAttempt, activate: (session: Session) => void) {
  const flow = startFlow(NEW_SIGN_UP, { otp: 'code' });

  function after(step: SignUpStep): Partial<SignUpState> {
    if (step.status !== 'complete') return { status: step.status };
    activate(step.session);
    return { status: 'complete', createdSessionId: step.session.id };
  }

  const whileUnverified = (ask: () => Promise<SignUpStep>) =>
    flow.request({ from: ['needs_verification'], run: async () => after(await ask()) });

  const actions = {
    create: (details: SignUpDetails) =>
      flow.request({
        from: ['needs_details', 'needs_verification'],
        async run() {
          const email = details.email.trim();
          return { email, ...after(await attempt.create({ ...details, email })) };
        },
      }),
    resendCode: () => whileUnverified(attempt.resendCode),
    verify: ({ code }: { code: string }) => whileUnverified(() => attempt.verify(code)),
    reset: flow.reset,
  };
  return { ...flow, actions };
}
