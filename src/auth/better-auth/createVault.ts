import { secretStorage, storage } from 'keelson/storage';

import type { Credentials } from '../AuthAdapter';
import { untilDone } from '../session/untilDone';
import type { Session } from '../session/Session';
import type { SessionVault } from './SessionVault';

const KEY = 'keelson.session';
const INSTALLED = 'keelson.session.installed';

interface Saved {
  version: 1;
  token: string | null;
  session: Session | null;
  /** Tokens that were signed out here and may still be valid on the server. */
  revoking: string[];
}

const EMPTY: Saved = { version: 1, token: null, session: null, revoking: [] };

function credentialsFor(token: string | null): Credentials {
  const headers: Credentials['headers'] = { 'Keelson-Client': 'native' };
  if (token) headers.Authorization = `Bearer ${token}`;
  return { headers, credentials: 'omit' };
}

const signedOut = (saved: Saved): Saved => ({
  ...EMPTY,
  revoking: saved.token ? [...saved.revoking, saved.token] : saved.revoking,
});

function parse(text: string | null): Saved {
  try {
    const saved = JSON.parse(text ?? '') as Saved;
    return saved.version === 1 ? saved : EMPTY;
  } catch {
    return EMPTY;
  }
}

/** iOS keeps an app's keychain after the app is deleted; its ordinary storage goes. */
function isFreshInstall(): boolean {
  try {
    return storage.getItem(INSTALLED) === null;
  } catch {
    return false;
  }
}

function markInstalled(isInstalled: boolean) {
  try {
    if (isInstalled) storage.setItem(INSTALLED, '1');
    else storage.removeItem(INSTALLED);
  } catch {
    // A store that is full is asked again on the next change.
  }
}

/** Native keeps a bearer token in secret storage. */
export function createVault(): SessionVault {
  let loaded: Saved | undefined;
  let written: string | null = null;

  async function read(): Promise<Saved> {
    if (!loaded) {
      const saved = parse(await secretStorage.getItem(KEY));
      loaded ??= isFreshInstall() ? signedOut(saved) : saved;
    }
    return loaded;
  }

  const persist = untilDone(async () => {
    // Whatever changes during a write is written next.
    for (let text; (text = JSON.stringify(loaded)) !== written; written = text) {
      await secretStorage.setItem(KEY, text);
    }
    markInstalled(true);
  });

  async function change(update: (saved: Saved) => Saved) {
    await read();
    // Read again: another change may have finished while this one waited.
    const saved = (loaded = update(loaded ?? EMPTY));
    // The session works from memory meanwhile. A sign-out must hold even if the app is closed
    // first, and a launch that looks like a fresh install revokes what the keychain has.
    await persist().catch(() => saved.token ?? markInstalled(false));
  }

  return {
    async recall() {
      const { token, session } = await read();
      return token ? (session ?? undefined) : null;
    },
    mayHaveSession: async () => (await read()).token !== null,
    credentials: async () => credentialsFor((await read()).token),
    async receive(response) {
      const token = response.headers.get('set-auth-token');
      if (token) await change((saved) => ({ ...saved, token }));
    },
    remember: (session, sent) =>
      change((saved) => {
        const current = credentialsFor(saved.token).headers.Authorization;
        if (current !== sent.headers.Authorization) return saved;
        return { ...saved, session, token: session && saved.token };
      }),
    forget: () => change(signedOut),
    async settle(revoke) {
      for (const token of (await read()).revoking) {
        await revoke(credentialsFor(token));
        await change((saved) => ({
          ...saved,
          revoking: saved.revoking.filter((t) => t !== token),
        }));
      }
    },
  };
}
