import type { FirstFactor } from '../../wire';
import type { Signers } from '../device/Signers';
import type { Session } from '../session/Session';
import { startFlow } from './flowMachine';
import { readIdentifier } from './identifier';
import { NEW_SIGN_IN, refused, stateAfter, type SignInState } from './signInState';
import type {
  FirstFactorProof,
  NewPassword,
  SecondFactor,
  SentFactor,
  SignInAttempt,
  SignInStep,
} from './signInSteps';

const FIELD_NAMES = {
  email: 'identifier',
  username: 'identifier',
  phoneNumber: 'identifier',
  otp: 'code',
};
const BEFORE_FIRST_FACTOR: SignInState['status'][] = ['needs_identifier', 'needs_first_factor'];

/** A first-factor step may name the identifier itself, in place of a call to `create`. */
type Identified<Step> = Step & { identifier?: string };

export function createSignInFlow(
  attempt: SignInAttempt,
  activate: (session: Session) => void,
  getSigners: () => Signers = () => ({}),
) {
  const flow = startFlow(NEW_SIGN_IN, FIELD_NAMES);

  function after(step: SignInStep, passed: Partial<SignInState> = {}) {
    if (step.status === 'complete') activate(step.session);
    return stateAfter(step, passed);
  }

  const firstFactor = (
    strategy: FirstFactor,
    typed: string | undefined,
    ask: (
      identifier: ReturnType<typeof readIdentifier>,
      signal: AbortSignal,
    ) => Promise<SignInStep>,
  ) => ({
    from: BEFORE_FIRST_FACTOR,
    async run(state: SignInState, signal: AbortSignal) {
      const identifier = readIdentifier(typed ?? state.identifier ?? '');
      const passed = { firstFactorVerification: { strategy, status: 'verified' } } as const;
      return {
        identifier: identifier.value || null,
        ...after(await ask(identifier, signal), passed),
      };
    },
    onRefusal: (_: SignInState, code: string) => ({
      firstFactorVerification: refused(strategy, code),
    }),
  });

  const actions = {
    /** Names who is signing in. It asks the provider nothing. */
    create: ({ identifier }: { identifier: string }) =>
      flow.request({
        from: BEFORE_FIRST_FACTOR,
        run: async () => ({
          ...NEW_SIGN_IN,
          status: 'needs_first_factor',
          identifier: identifier.trim(),
        }),
      }),

    /** Sends a code or a link. After a link, the flow moves on by itself once it is confirmed. */
    async prepareFirstFactor({ strategy, identifier }: Identified<{ strategy: SentFactor }>) {
      const { from, run } = firstFactor(strategy, identifier, (who) =>
        attempt.prepareFirstFactor(who, strategy),
      );
      const result = await flow.request({ from, run });
      const sent = result.firstFactorVerification;
      const failed = result.errors.global || Object.keys(result.errors.fields).length > 0;
      if (sent?.strategy === 'email_link' && sent.status === 'unverified' && !failed) {
        flow.wait(
          firstFactor('email_link', undefined, (_, signal) => attempt.awaitEmailLink(signal)),
        );
      }
      return result;
    },

    attemptFirstFactor: (proof: Identified<FirstFactorProof>) =>
      flow.request(
        firstFactor(proof.strategy, proof.identifier, (who) =>
          attempt.attemptFirstFactor(who, proof, getSigners()),
        ),
      ),

    prepareSecondFactor: ({ strategy }: { strategy: SecondFactor }) =>
      flow.request({
        from: ['needs_second_factor'],
        async run() {
          await attempt.prepareSecondFactor(strategy);
          return { secondFactorVerification: { strategy, status: 'unverified' } };
        },
      }),

    attemptSecondFactor: ({ strategy, code }: { strategy: SecondFactor; code: string }) =>
      flow.request({
        from: ['needs_second_factor'],
        run: async () =>
          after(await attempt.attemptSecondFactor(strategy, code), {
            secondFactorVerification: { strategy, status: 'verified' },
          }),
        onRefusal: (_, reason) => ({ secondFactorVerification: refused(strategy, reason) }),
      }),

    resetPassword: (change: NewPassword) =>
      flow.request({
        from: ['needs_new_password'],
        run: async () => after(await attempt.resetPassword(change)),
      }),

    /** Starts over, and withdraws an email link that is still out. */
    reset() {
      attempt.forget?.();
      flow.reset();
    },
  };

  const resume = () => flow.request(firstFactor('oauth', undefined, () => attempt.resume()));
  return { ...flow, actions, resume };
}
