import { hasAccess, type AccessCheck } from '../../wire';
import { useAuthStore, type AuthState } from '../session/authStore';

export type Has = (check: AccessCheck) => boolean;

export type Condition = 'signed-in' | 'signed-out' | AccessCheck | ((has: Has) => boolean);

export interface PendingOption {
  /** Set to false to count a session that still owes a step as signed in. */
  treatPendingAsSignedOut?: boolean;
}

export function countedSession({ status, session }: AuthState, options: PendingOption = {}) {
  const { treatPendingAsSignedOut = true } = options;
  return status === 'pending' && treatPendingAsSignedOut ? null : session;
}

/** Whether a condition holds. While the session is unknown, none does. */
export function holds(condition: Condition, state: AuthState, options?: PendingOption): boolean {
  const session = countedSession(state, options);
  if (condition === 'signed-out') return state.status !== 'loading' && !session;
  if (!session) return false;
  if (condition === 'signed-in') return true;
  const check: Has = (wanted) => hasAccess(session.access, wanted);
  return typeof condition === 'function' ? condition(check) : check(condition);
}

/** Checks the session outside React. In a component, use `useAuth().has`, which follows changes. */
export const has: Has = (check) => holds(check, useAuthStore.getState());
