import type { Session } from '../session/Session';

export type FirstFactorProof =
  { strategy: 'password'; password: string } | { strategy: 'email_code'; code: string };

export type FirstFactor = FirstFactorProof['strategy'];

/** Where a sign-in stands after the provider has answered. */
export type SignInStep =
  { status: 'needs_first_factor'; sent: 'email_code' } | { status: 'complete'; session: Session };

/** One sign-in at a provider. */
export interface SignInAttempt {
  prepareFirstFactor(identifier: string, strategy: 'email_code'): Promise<SignInStep>;
  attemptFirstFactor(identifier: string, proof: FirstFactorProof): Promise<SignInStep>;
}
