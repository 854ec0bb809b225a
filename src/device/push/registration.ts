import { useAuthStore } from 'keelson/auth';
import { createPersistedStore } from 'keelson/storage';

import type { Notifications } from '../libraries.types';
import { withTimeout } from '../withTimeout';
import { readPermission } from './permission';
import type { PushOptions } from './PushOptions';
import { pushStatus } from './pushStatus';

const TOKEN_PATH = '/api/push/token';
const TIMEOUT_MS = 15_000;

interface Saved {
  turnedOff: boolean;
  /** The session for which the server may hold this device's token. */
  sessionId: string | null;
}

/** Keeps the server's record of this device in step with the session, permission and choice. */
export function createRegistration(library: Notifications, options: PushOptions) {
  const saved = createPersistedStore<Saved>(() => ({ turnedOff: false, sessionId: null }), {
    key: 'keelson.push',
    version: 1,
    parse(value) {
      const { turnedOff, sessionId } = value as Record<string, unknown>;
      return {
        turnedOff: turnedOff === true,
        sessionId: typeof sessionId === 'string' ? sessionId : null,
      };
    },
  });
  let registeredFor: string | undefined;

  /** The server can't hear of a sign-out made offline, so the device gives up its token too. */
  async function leaveSession() {
    registeredFor = undefined;
    await Promise.all([
      withTimeout(library.unregisterForNotificationsAsync(), TIMEOUT_MS),
      library.dismissAllNotificationsAsync(),
      library.setBadgeCountAsync(0),
    ]);
    saved.setState({ sessionId: null });
  }

  async function withdraw() {
    registeredFor = undefined;
    await options.fetch(TOKEN_PATH, { method: 'DELETE' });
    saved.setState({ sessionId: null });
  }

  async function register(sessionId: string) {
    if (registeredFor === sessionId) return;
    pushStatus.setState('connecting');
    try {
      // Saved first: the request may arrive though its reply doesn't.
      saved.setState({ sessionId });
      const { data: token } = await withTimeout(library.getExpoPushTokenAsync(), TIMEOUT_MS);
      if (useAuthStore.getState().session?.id !== sessionId) return;
      const headers = { 'Content-Type': 'application/json' };
      await options.fetch(TOKEN_PATH, { method: 'PUT', headers, body: JSON.stringify({ token }) });
      registeredFor = sessionId;
      pushStatus.setState('on');
    } catch (error) {
      pushStatus.setState('failed');
      throw error;
    }
  }

  async function reconcile() {
    const { status, session } = useAuthStore.getState();
    if (status === 'loading') return;
    const held = saved.getState().sessionId;
    // A failure here must not keep the next session from taking the token over.
    if (held && held !== session?.id) await leaveSession().catch(report);

    const permission = await readPermission(library);
    const isWanted = permission === 'granted' && !saved.getState().turnedOff;
    if (isWanted && session && status === 'signedIn') return register(session.id);

    registeredFor = undefined;
    pushStatus.setState(permission === 'blocked' ? 'blocked' : 'off');
    if (!isWanted && held === session?.id) await withdraw();
  }

  function report(error: unknown) {
    options.onError?.(error);
  }

  return { saved, reconcile, report, forgetToken: () => (registeredFor = undefined) };
}
