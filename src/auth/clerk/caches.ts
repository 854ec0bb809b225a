import type { IStorage, TokenCache } from '@clerk/expo/types';
import { secretStorage, storage } from 'keelson/storage';

const INSTALLED = 'keelson.clerk.installed';

/** iOS keeps an app's keychain after the app is deleted; its ordinary storage goes. */
function wasWrittenByThisInstall(key: string): boolean {
  try {
    return storage.getItem(`${INSTALLED}.${key}`) !== null;
  } catch {
    return true;
  }
}

/** Where Clerk keeps its client token, and its copy of the client for a launch with no network. */
export function createCaches(publishableKey: string) {
  // Clerk reads its token before each request and writes it after, which a keychain is slow at.
  const latest = new Map<string, string>();
  const secretKey = (key: string) => `keelson.clerk.1.${publishableKey}.${key}`;

  async function get(key: string) {
    if (!latest.has(key) && wasWrittenByThisInstall(key)) {
      // A locked keychain rejects here, so that no request goes out as a signed-out device.
      const saved = await secretStorage.getItem(secretKey(key));
      if (saved !== null && !latest.has(key)) latest.set(key, saved);
    }
    return latest.get(key) || null;
  }

  async function set(key: string, value: string) {
    if (latest.get(key) === value) return;
    latest.set(key, value);
    try {
      await secretStorage.setItem(secretKey(key), value);
      storage.setItem(`${INSTALLED}.${key}`, '1');
    } catch {
      // The session still works for this launch, from memory.
    }
  }

  const tokenCache: TokenCache = {
    getToken: get,
    saveToken: set,
    clearToken: (key) => set(key, ''),
  };
  return { tokenCache, resourceCache: (): IStorage => ({ get, set }) };
}
