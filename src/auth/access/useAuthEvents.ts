import { useEffect, useEffectEvent } from 'react';

import { useAuthStore, type AuthState } from '../session/authStore';
import type { Session } from '../session/Session';

export type AuthEvent =
  | { type: 'signedIn' | 'sessionChanged'; session: Session }
  | { type: 'signedOut'; endedBy: 'user' | 'server' };

const signedIn = ({ status, session }: AuthState) => (status === 'signedIn' ? session : null);

/** What happened between two states. Finding a session at launch is no sign-in. */
function eventsBetween(before: AuthState, after: AuthState): AuthEvent[] {
  const [was, is] = [signedIn(before), signedIn(after)];
  if (before.status === 'loading' || was === is) return [];
  if (is && was?.user.id === is.user.id) return [{ type: 'sessionChanged', session: is }];

  const events: AuthEvent[] = [];
  if (was) events.push({ type: 'signedOut', endedBy: after.endedBy ?? (is ? 'user' : 'server') });
  if (is) events.push({ type: 'signedIn', session: is });
  return events;
}

/** Calls `listener` on each sign-in, sign-out and change to the session. */
export function useAuthEvents(listener: (event: AuthEvent) => void): void {
  const emit = useEffectEvent(listener);
  useEffect(
    () =>
      useAuthStore.subscribe((after, before) => {
        for (const event of eventsBetween(before, after)) emit(event);
      }),
    [],
  );
}
