import type { ReactNode } from 'react';

import { useAuthStore } from '../session/authStore';
import { holds, type Condition, type PendingOption } from './conditions';

export interface ShowProps extends PendingOption {
  /** `signed-in`, `signed-out`, a check such as `{ role: 'admin' }`, or a function of `has`. */
  when: Condition;
  /** What to show when the condition does not hold. */
  fallback?: ReactNode;
  children?: ReactNode;
}

/** Shows its children while a condition holds, and nothing at all until the session is known. */
export function Show({ when, fallback = null, children, ...options }: ShowProps) {
  const isKnown = useAuthStore((state) => state.status !== 'loading');
  const isMet = useAuthStore((state) => holds(when, state, options));
  if (!isKnown) return null;
  return isMet ? children : fallback;
}
