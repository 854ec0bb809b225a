import type { Session } from '../session/Session';

export interface SignUpDetails {
  email: string;
  password: string;
  name?: string;
}

/** Where a sign-up stands after the provider has answered. */
export type SignUpStep =
  { status: 'needs_verification' } | { status: 'complete'; session: Session };

/** One sign-up at a provider. */
export interface SignUpAttempt {
  create(details: SignUpDetails): Promise<SignUpStep>;
  resendCode(): Promise<SignUpStep>;
  verify(code: string): Promise<SignUpStep>;
}
