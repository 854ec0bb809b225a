import { useCallback } from 'react';

import { hasAccess } from '../../wire';
import { useAuthStore } from '../session/authStore';
import { currentAuth, signOut } from '../session/currentSession';
import { countedSession, type Has, type PendingOption } from './conditions';

const getToken = async () =>
  useAuthStore.getState().session ? currentAuth().adapter.getToken() : null;

/** Who is signed in, and what they may do. */
export function useAuth(options?: PendingOption) {
  const isLoaded = useAuthStore((state) => state.status !== 'loading');
  const session = useAuthStore((state) => countedSession(state, options));
  const has = useCallback<Has>(
    (check) => session !== null && hasAccess(session.access, check),
    [session],
  );

  return {
    isLoaded,
    isSignedIn: session !== null,
    userId: session?.user.id ?? null,
    sessionId: session?.id ?? null,
    organizationId: session?.organization?.id ?? null,
    has,
    /** A short-lived JWT that another backend can check, or `null` when signed out. */
    getToken,
    signOut,
  };
}
