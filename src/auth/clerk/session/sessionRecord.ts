import { storedValue } from 'keelson/storage';

import type { Session } from '../../session/Session';

/** No secret. It lets the app open before Clerk has loaded, and when it can't. */
interface Saved {
  /** Missing until Clerk has first answered. */
  session?: Session | null;
  /** The ids of sessions that were signed out here and may still be live at Clerk. */
  revoking: string[];
}

export function createSessionRecord() {
  const saved = storedValue<Saved>({
    key: 'keelson.clerk.session',
    version: 1,
    parse: (value) => (Array.isArray((value as Saved).revoking) ? (value as Saved) : undefined),
  });
  // Holds what a full store would not take.
  let unsaved: Saved | undefined;
  const read = (): Saved => unsaved ?? saved.read() ?? { revoking: [] };

  return {
    read,
    change(changes: Partial<Saved>) {
      const next = { ...read(), ...changes };
      unsaved = saved.write(next) ? undefined : next;
    },
  };
}
