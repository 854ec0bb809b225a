import type { SignedInSessionResource } from '@clerk/expo/types';

import type { Session } from '../../session/Session';
import { badResponse, refusal, toApiError } from '../errors';
import { inTime } from '../inTime';
import type { Clerk, Loader } from '../loader';
import { createSessionRecord } from './sessionRecord';
import { toSession } from './toSession';

/** Given in place of Clerk's own navigation, which is the guards' job. */
export const stayHere = async () => {};

/**
 * Which session the device has. `clerk.session` can't be trusted for that: it is also null after a
 * 500, a launch with no network and no cache, or a sign-out that never reached Clerk.
 */
export function createClerkSessions(loader: Loader) {
  const record = createSessionRecord();
  const listeners = new Set<() => void>();
  let isSyncing = false;
  let hasSynced = false;
  let signIns = 0;
  let lastSeen: string | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const isKept = ({ id }: { id: string }) => !record.read().revoking.includes(id);
  const activeIn = ({ session }: Clerk) => (session && isKept(session) ? session : null);

  function read(clerk: Clerk): Session | null {
    const active = activeIn(clerk);
    return active && toSession(active);
  }

  function remember(clerk: Clerk) {
    const session = read(clerk);
    lastSeen = JSON.stringify(session);
    record.change({ session });
    return session;
  }

  loader.onLoad((clerk) =>
    clerk.addListener(
      () => {
        // The session is `undefined` while Clerk moves from one to another.
        if (isSyncing || clerk.session === undefined) return;
        const seen = JSON.stringify(read(clerk));
        if (seen === lastSeen) return;
        lastSeen = seen;
        for (const listener of listeners) listener();
      },
      { skipInitialEmit: true },
    ),
  );

  async function reconcile(clerk: Clerk) {
    const owed = record.read().revoking;
    await clerk.__internal_reloadInitialResources();
    for (const session of clerk.client.signedInSessions) {
      if (owed.includes(session.id)) await session.remove();
    }
    record.change({ revoking: record.read().revoking.filter((id) => !owed.includes(id)) });

    // Clerk picks a session only as it loads, and so misses one that turns up later.
    const kept = clerk.client.signedInSessions.filter(({ id }) => !owed.includes(id));
    const latest = kept.find(({ id }) => id === clerk.client.lastActiveSessionId) ?? kept[0];
    if (!activeIn(clerk) && latest && isKept(latest)) {
      await clerk.setActive({ session: latest.id, navigate: stayHere });
    }
  }

  /** Each reply replaces Clerk's whole client, so a slow one must not land after a later one. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  /** Asks Clerk, and makes the sign-outs that are owed. */
  async function sync(): Promise<Session | null> {
    const clerk = await loader.ready();
    return inTurn(async () => {
      isSyncing = true;
      try {
        const signInsBefore = signIns;
        await inTime(reconcile(clerk));
        // An answer from before a sign-in has just undone it.
        if (signIns !== signInsBefore) await inTime(reconcile(clerk));
        hasSynced = true;
        return remember(clerk);
      } finally {
        isSyncing = false;
      }
    });
  }

  /** The instance, once it has heard from its server and agrees with the device's record. */
  async function connect(): Promise<Clerk> {
    const clerk = await loader.ready();
    const { session, revoking } = record.read();
    const agrees = session?.id === activeIn(clerk)?.id;
    if (!hasSynced || !agrees || revoking.length > 0) await sync();
    return clerk;
  }

  async function getToken(): Promise<string | null> {
    if (record.read().session === null && !loader.peek()?.session) return null;
    const clerk = await loader.ready();
    if (record.read().session?.id !== activeIn(clerk)?.id) await sync();
    const session = activeIn(clerk);
    try {
      return session && (await inTime(session.getToken()));
    } catch (error) {
      const isRefused = [401, 404].includes(toApiError(error).status);
      if (isRefused && (await sync()) === null) return null;
      throw error;
    }
  }

  return {
    sync,
    connect,
    getToken,
    inTurn,
    recall: () => record.read().session,
    subscribe(onChange: () => void) {
      listeners.add(onChange);
      return () => void listeners.delete(onChange);
    },
    /** Read afresh for each use: Clerk replaces its resources after every request. */
    async current(): Promise<SignedInSessionResource> {
      const session = activeIn(await connect());
      if (!session) throw refusal('UNAUTHENTICATED', 'signedOut');
      return session;
    },
    /** The session that a flow has just made active. */
    async created(): Promise<Session> {
      signIns += 1;
      const session = remember(await loader.ready());
      if (!session) throw badResponse();
      return session;
    },
    async signOut() {
      const clerk = loader.peek();
      const { session, revoking } = record.read();
      const held = [session ?? [], clerk?.client.signedInSessions ?? []].flat();
      const ids = new Set([...revoking, ...held.map(({ id }) => id)]);
      record.change({ session: null, revoking: [...ids] });
      lastSeen = JSON.stringify(null);
      try {
        // This resolves when offline too, so only the sync after it can clear the debt.
        if (clerk) await inTime(clerk.signOut(stayHere));
        await sync();
      } catch {
        // The next sync that gets through revokes it.
      }
    },
  };
}

export type ClerkSessions = ReturnType<typeof createClerkSessions>;
