import { secretStorage, storage } from 'keelson/storage';

import type { Credentials } from '../AuthAdapter';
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

/** Native keeps a bearer token in secret storage. */
export function createVault(): SessionVault {
  let loaded: Saved | undefined;

  async function read(): Promise<Saved> {
    if (!loaded) {
      const saved = parse(await secretStorage.getItem(KEY));
      loaded ??= isFreshInstall() ? signedOut(saved) : saved;
    }
    return loaded;
  }

  async function change(update: (saved: Saved) => Saved) {
    await read();
    // Read again: another change may have finished while this one waited.
    const before = loaded ?? EMPTY;
    const text = JSON.stringify((loaded = update(before)));
    if (text === JSON.stringify(before)) return;
    try {
      await secretStorage.setItem(KEY, text);
      storage.setItem(INSTALLED, '1');
    } catch {
      // The session still works for this launch, from memory.
    }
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
