import type { Provider } from '../../../wire/signIn.ts';
import type { Identity } from '../connections.ts';

/** What one trip to a provider is bound to. */
export interface Authorization {
  redirectURI: string;
  codeVerifier: string;
  nonce: string;
}

export interface IdentityProvider extends Provider {
  authorizationUrl(authorization: Authorization, state: string): Promise<URL>;
  redeem(authorization: Authorization, code: string): Promise<Identity>;
  /** Checks a token that a native app got by itself. */
  verifyIdToken(token: string, nonce: string): Promise<Identity>;
}
