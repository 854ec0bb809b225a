import { useIsFocused, useRouter, useUnstableGlobalHref, type Href } from 'expo-router';
import { useEffect, useEffectEvent, type ReactNode } from 'react';

import { countedSession, holds, type Condition, type PendingOption } from '../access/conditions';
import { useAuthStore } from '../session/authStore';
import { toNextParam } from './nextParam';

interface GuardOptions extends PendingOption {
  /** Who may stay. By default, anyone who is signed in. */
  when?: Condition;
  /** Where someone signed out is sent, with the way back in `?next=`. */
  signInHref?: string;
  /** Where someone signed in is sent when the condition does not hold. */
  redirectTo?: Href;
}

/** Guards one screen: redirects those who may not see it, and returns false for them. */
export function useProtectedRoute(options: GuardOptions = {}): boolean {
  const { when = 'signed-in', signInHref = '/sign-in', redirectTo = '/' } = options;
  const isKnown = useAuthStore((state) => state.status !== 'loading');
  const isAllowed = useAuthStore((state) => holds(when, state, options));
  const router = useRouter();
  const isFocused = useIsFocused();
  const href = useUnstableGlobalHref();

  const leave = useEffectEvent(() => {
    const state = useAuthStore.getState();
    if (countedSession(state, options)) return router.replace(redirectTo);
    const params = state.endedBy === 'user' ? {} : { next: toNextParam(href) };
    router.replace({ pathname: signInHref, params } as Href);
  });

  useEffect(() => {
    if (isKnown && isFocused && !isAllowed) leave();
  }, [isKnown, isFocused, isAllowed]);

  return isAllowed;
}

/** Guards a layout: renders its children for those who may see them, and redirects the rest. */
export function RequireAuth({ children, ...options }: GuardOptions & { children: ReactNode }) {
  return useProtectedRoute(options) ? children : null;
}
