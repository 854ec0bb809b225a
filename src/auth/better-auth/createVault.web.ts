import { storedValue } from 'keelson/storage';

import type { Credentials } from '../AuthAdapter';
import type { Session } from '../session/Session';
import type { SessionVault } from './SessionVault';

const KEY = 'keelson.session';

/** No secret: the proof is an httpOnly cookie. This lets a page open offline and tabs keep step. */
interface Saved {
  session: Session | null;
  /** The user signed out, and the cookie may still be valid on the server. */
  revoking: boolean;
}

const saved = storedValue<Saved>({ key: KEY, version: 1, parse: (value) => value as Saved });

export function createVault(): SessionVault {
  // One object for as long as the cookie is the same, so that `remember` can spot a late answer.
  const withCookie = (): Credentials => ({ headers: {}, credentials: 'include' });
  let current = withCookie();
  // Holds a sign-out that a full store would not take.
  let unsaved: Saved | undefined;

  const read = () => unsaved ?? saved.read();
  function write(value: Saved) {
    unsaved = saved.write(value) ? undefined : value;
  }

  return {
    recall: async () => read()?.session,
    mayHaveSession: async () => !read()?.revoking,
    credentials: async () => current,
    async receive() {
      current = withCookie();
    },
    async remember(session, sent) {
      if (sent === current) write({ session, revoking: false });
    },
    async forget() {
      current = withCookie();
      write({ session: null, revoking: true });
    },
    async settle(revoke) {
      if (!read()?.revoking) return;
      await revoke(current);
      write({ session: read()?.session ?? null, revoking: false });
    },
    subscribe(onChange) {
      function changed() {
        current = withCookie();
        onChange();
      }
      const onStorage = ({ key }: StorageEvent) => (key === KEY || key === null) && changed();
      // A page that Back restores from memory has missed every event since it was left.
      const onShow = ({ persisted }: PageTransitionEvent) => persisted && changed();
      window.addEventListener('storage', onStorage);
      window.addEventListener('pageshow', onShow);
      return () => {
        window.removeEventListener('storage', onStorage);
        window.removeEventListener('pageshow', onShow);
      };
    },
  };
}
