import type { Route } from './Route.ts';

export type IdentifierKind = 'email' | 'username' | 'phone' | 'wallet';

export type FirstFactor =
  | 'password'
  | 'email_code'
  | 'email_link'
  | 'phone_code'
  | 'reset_password_email_code'
  | 'oauth'
  | 'id_token'
  | 'passkey'
  | 'wallet'
  | 'ticket';

export type SecondFactor = 'totp' | 'phone_code' | 'backup_code';

export interface Provider {
  id: string;
  /** What a button calls it. */
  name: string;
  /** The ways in that it is set up for. */
  strategies: ('oauth' | 'id_token')[];
}

/** The ways in that are set up. It never depends on an account. */
export interface AuthMethods {
  identifiers: IdentifierKind[];
  firstFactors: FirstFactor[];
  secondFactors: SecondFactor[];
  providers: Provider[];
}

/** `challenge` is a short-lived secret that carries a sign-in to its next step. It is no session. */
export type SignInReply =
  | { status: 'complete' }
  | { status: 'needs_second_factor'; challenge: string; factors: SecondFactor[] }
  | { status: 'needs_new_password'; challenge: string };

/** A secret that binds the end of a step to the client that began it. */
interface Attempt {
  attempt: string;
}

/** WebAuthn's options or response, as JSON. */
export type WebAuthnJson = Record<string, unknown>;

type Step<Body> = Route<Body, SignInReply>;

/** The `POST` routes under `/api/auth` that need no session. */
export interface SignInRoutes {
  '/sign-up/email': Route<{ email: string; password: string; name?: string }, unknown>;
  '/email-otp/verify-email': Step<{ email: string; otp: string; password?: string }>;
  '/email-otp/send-verification-otp': Route<
    { email: string; type: 'email-verification' | 'sign-in' | 'forget-password' },
    unknown
  >;

  '/sign-in/email': Step<{ email: string; password: string }>;
  '/sign-in/username': Step<{ username: string; password: string }>;
  '/sign-in/phone-number': Step<{ phoneNumber: string; password: string }>;
  '/sign-in/email-otp': Step<{ email: string; otp: string }>;
  '/sign-in/ticket': Step<{ ticket: string }>;

  '/phone-number/send-otp': Route<{ phoneNumber: string }, unknown>;
  '/phone-number/verify': Step<{ phoneNumber: string; code: string }>;

  /** The link's page shows `match` too, so that the user can tell that the request is theirs. */
  '/email-link/start': Route<{ email: string }, Attempt & { match: string }>;
  '/email-link/poll': Route<Attempt, SignInReply | { status: 'waiting' }>;
  '/email-link/cancel': Route<Attempt, unknown>;

  /**
   * The browser opens `url` and comes back to `returnTo` with `auth_code` or `auth_error` added to
   * its query. With `link`, which needs a fresh session, the provider is connected to that account.
   */
  '/oauth/start': Route<
    { provider: string; returnTo: string; link?: boolean },
    Attempt & { url: string }
  >;
  /** Connecting a provider answers `complete`, and leaves the session as it is. */
  '/oauth/exchange': Step<Attempt & { code: string }>;

  '/id-token/nonce': Route<object, { nonce: string }>;
  '/sign-in/social': Step<{
    provider: string;
    idToken: { token: string; nonce: string };
    name?: string;
  }>;

  '/passkey/sign-in-options': Route<object, Attempt & { options: WebAuthnJson }>;
  '/passkey/verify-authentication': Step<Attempt & { response: WebAuthnJson }>;

  '/siwe/message': Route<{ walletAddress: string; chainId: number }, { message: string }>;
  '/siwe/verify': Step<{ message: string; signature: string }>;

  '/two-factor/send-otp': Route<{ challenge: string }, unknown>;
  '/two-factor/verify': Step<{ challenge: string; strategy: SecondFactor; code: string }>;

  /** An enrolled second factor comes between the code and the new password. */
  '/password-reset/verify': Step<{ email: string; otp: string }>;
  '/password-reset/complete': Step<{
    challenge: string;
    password: string;
    signOutOfOtherSessions: boolean;
  }>;

  '/sign-out': Route<object, unknown>;
}
