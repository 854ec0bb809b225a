import { create } from 'zustand';

import type { Session } from './Session';

export interface AuthState {
  /** `loading` once a launch and never again. */
  status: 'loading' | 'signedOut' | 'pending' | 'signedIn';
  session: Session | null;
  /** Why the launch can't tell whether anyone is signed in. `refreshSession()` tries again. */
  launchError: Error | null;
  /** How the last session ended: the user's own choice, or the server's refusal. */
  endedBy: 'user' | 'server' | null;
}

/** The session's state: `useAuthStore(selector)` in React, `useAuthStore.getState()` outside. */
export const useAuthStore = create<AuthState>(() => ({
  status: 'loading',
  session: null,
  launchError: null,
  endedBy: null,
}));
