import type { SecondFactor as OwnSecondFactor } from '../../wire';
import type { Signers } from '../device/Signers';
import type { Session } from '../session/Session';
import type { Identifier } from './identifier';

export type CodeFactor = 'email_code' | 'phone_code' | 'reset_password_email_code';

/** The first factors that begin by sending something. */
export type SentFactor = CodeFactor | 'email_link';

export type FirstFactorProof =
  | { strategy: 'password'; password: string }
  | { strategy: CodeFactor; code: string }
  | { strategy: 'oauth' | 'id_token'; provider: string }
  | { strategy: 'passkey' | 'wallet' }
  | { strategy: 'ticket'; ticket: string };

/** Some providers mail a code to a device that they don't know yet. */
export type SecondFactor = OwnSecondFactor | 'email_code';

export interface NewPassword {
  password: string;
  signOutOfOtherSessions: boolean;
}

/** Where a sign-in stands after the provider has answered. */
export type SignInStep =
  /** `match` is what the link's page will show, when the provider has such a check. */
  | { status: 'needs_first_factor'; sent: SentFactor; match?: string }
  | { status: 'needs_second_factor'; factors: SecondFactor[] }
  | { status: 'needs_new_password' }
  | { status: 'complete'; session: Session };

/** One sign-in at a provider. It keeps whatever ties the steps together. */
export interface SignInAttempt {
  prepareFirstFactor(identifier: Identifier, strategy: SentFactor): Promise<SignInStep>;
  /** Resolves once the mailed link is confirmed. Aborting withdraws the link. */
  awaitEmailLink(signal: AbortSignal): Promise<SignInStep>;
  attemptFirstFactor(
    identifier: Identifier,
    proof: FirstFactorProof,
    signers: Signers,
  ): Promise<SignInStep>;
  /** Finishes a sign-in that left the page for a provider and has come back. */
  resume(): Promise<SignInStep>;
  prepareSecondFactor(strategy: SecondFactor): Promise<void>;
  attemptSecondFactor(strategy: SecondFactor, code: string): Promise<SignInStep>;
  resetPassword(change: NewPassword): Promise<SignInStep>;
  /** Drops what earlier steps left behind, when the user starts over. */
  forget?(): void;
}
