import { useEffect, useEffectEvent } from 'react';

import { signOutChecks } from './currentSession';

/** Has `signOut()` wait for `check`, and stay signed in when it resolves with false. */
export function useBeforeSignOut(check: () => boolean | Promise<boolean>): void {
  const latest = useEffectEvent(check);
  useEffect(() => {
    const entry = () => latest();
    signOutChecks.add(entry);
    return () => void signOutChecks.delete(entry);
  }, []);
}
