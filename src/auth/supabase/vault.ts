import type { Session } from '../session/Session';
import { createTokenStore } from './createTokenStore';
import type { Grant, Tokens } from './grant';
import type { Project } from './project';

const KEY = 'keelson.supabase';

interface Saved {
  current: { tokens: Tokens; session: Session } | null;
  /** Sessions that were signed out here and may still be valid at Supabase. */
  revoking: Tokens[];
  /** The email link that is out, and what became of it. It may be opened in another tab. */
  link: { verifier: string; outcome?: 'signedIn' | 'expired' | Grant } | null;
}

const EMPTY: Saved = { current: null, revoking: [], link: null };

/** What the device keeps. One project's tokens are never offered to another. */
export function createVault(project: Project) {
  const store = createTokenStore(KEY);

  function peek(): Saved {
    const { url } = project.settings();
    try {
      const stored = JSON.parse(store.get() ?? '') as { version: 1; url: string; saved: Saved };
      return stored.version === 1 && stored.url === url ? stored.saved : EMPTY;
    } catch {
      return EMPTY;
    }
  }

  return {
    read: () => store.open().then(peek),
    async change(update: (saved: Saved) => Partial<Saved>) {
      await store.open();
      const before = peek();
      const saved = { ...before, ...update(before) };
      // A write wakes the other tabs, which would write in their turn.
      if (JSON.stringify(saved) === JSON.stringify(before)) return;
      await store.set(JSON.stringify({ version: 1, url: project.settings().url, saved }));
    },
    subscribe: store.subscribe,
  };
}

export type Vault = ReturnType<typeof createVault>;
