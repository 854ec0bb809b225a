import type { StoreApi } from 'zustand';

import type { AuthAdapter } from '../AuthAdapter';
import type { AuthState } from './authStore';
import type { Session } from './Session';

/** How long a launch waits for the server before it goes by what the device remembers. */
const LAUNCH_PATIENCE_MS = 2000;
const RECALL_RETRY_DELAYS_MS = [100, 400, 1000];

const delay = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

function statusOf(session: Session | null) {
  if (!session) return 'signedOut';
  return session.task ? 'pending' : 'signedIn';
}

/** Keeps the store in step with an adapter. It knows nothing of React or the platform. */
export function createSessionKeeper(adapter: AuthAdapter, store: StoreApi<AuthState>) {
  // Raised by each sign-in and sign-out. An answer to a question asked before one is out of date.
  let epoch = 0;
  let asking: { epoch: number; done: Promise<void> } | undefined;

  function apply(session: Session | null, endedBy: 'user' | 'server' = 'server') {
    const before = store.getState();
    const unchanged = JSON.stringify(before.session) === JSON.stringify(session);
    if (unchanged && before.status !== 'loading') return;
    store.setState({
      status: statusOf(session),
      session,
      launchError: null,
      endedBy: before.session && !session ? endedBy : null,
    });
  }

  /** A keychain throws for a moment after the device is unlocked or the app is pre-warmed. */
  async function recall() {
    for (const wait of RECALL_RETRY_DELAYS_MS) {
      try {
        return await adapter.recallSession();
      } catch {
        await delay(wait);
      }
    }
    return adapter.recallSession();
  }

  function ask(): Promise<void> {
    if (asking?.epoch === epoch) return asking.done;
    const askedAt = epoch;
    const done = adapter
      .fetchSession()
      .then((session) => {
        if (epoch === askedAt) apply(session);
      })
      .finally(() => {
        if (asking?.done === done) asking = undefined;
      });
    asking = { epoch, done };
    return done;
  }

  async function launch() {
    const isLoading = () => store.getState().status === 'loading';
    store.setState({ launchError: null });
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const remembered = await recall();
      if (remembered === undefined) return await ask();
      const patience = new Promise((resolve) => (timer = setTimeout(resolve, LAUNCH_PATIENCE_MS)));
      await Promise.race([ask().catch(() => {}), patience]);
      if (isLoading()) apply(remembered);
    } catch (error) {
      const launchError = error instanceof Error ? error : new Error(String(error));
      if (isLoading()) store.setState({ launchError });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Never rejects: a question that gets no answer changes nothing. */
  const refresh = () => (store.getState().status === 'loading' ? launch() : ask().catch(() => {}));

  return {
    refresh,
    /** Takes the session that a flow has just created. */
    activate(session: Session) {
      epoch += 1;
      apply(session);
    },
    /** Asks afresh after a change, which a question already under way may have missed. */
    reload() {
      epoch += 1;
      return refresh();
    },
    async signOut() {
      epoch += 1;
      apply(null, 'user');
      await adapter.signOut();
    },
    /** Follows a change made elsewhere at once, then has the server confirm it. */
    async follow() {
      const followedAt = ++epoch;
      const remembered = await recall().catch(() => undefined);
      if (epoch !== followedAt) return;
      if (remembered !== undefined) apply(remembered, 'user');
      await refresh();
    },
  };
}

export type SessionKeeper = ReturnType<typeof createSessionKeeper>;
