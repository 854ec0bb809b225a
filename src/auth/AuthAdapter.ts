import type { ComponentType, PropsWithChildren } from 'react';

import type { AuthMethods } from '../wire';
import type { AccountApi, OrganizationApi } from './AccountApi';
import type { SignInAttempt } from './flows/signInSteps';
import type { SignUpAttempt } from './flows/signUpSteps';
import type { Session } from './session/Session';

/** What a request to the app's own API needs in order to be recognised. */
export interface Credentials {
  headers: Record<string, string>;
  credentials: RequestCredentials;
}

/** Connects the session store and the flows to a provider. Failures reject with an `ApiError`. */
export interface AuthAdapter {
  /** What this device remembers: a session, `null` for signed out, `undefined` for no idea. */
  recallSession(): Promise<Session | null | undefined>;
  /** Asks the provider. `null` is its own word that there is no session; any doubt rejects. */
  fetchSession(): Promise<Session | null>;
  /** Calls back when the session may have changed elsewhere, such as in another tab. */
  subscribe?(onChange: () => void): () => void;
  getCredentials(): Promise<Credentials>;
  /** Forgets the session here even when offline, and revokes it as soon as it can. */
  signOut(): Promise<void>;
  /** A short-lived JWT for other backends. */
  getToken(): Promise<string | null>;
  /** The ways in that the provider is set up for. Flows and screens offer just these. */
  getMethods(): Promise<AuthMethods>;
  beginSignIn(): SignInAttempt;
  beginSignUp(): SignUpAttempt;
  account?: AccountApi;
  organizations?: OrganizationApi;
  /** For an SDK that can't work without its React provider. `AuthProvider` renders it. */
  Provider?: ComponentType<PropsWithChildren>;
}
