import { storage, type KeyValueStorage } from 'keelson/storage';

import { useAuthStore, type AuthState } from './authStore';

const PREFIX = 'keelson.account.';
const prefixFor = (userId: string) => `${PREFIX}${encodeURIComponent(userId)}/`;

/**
 * Device storage that belongs to one account. It is wiped when that account stops being the one
 * signed in, and ignores writes from then on, so that a late reply can't bring anything back.
 */
export function accountStorage(userId: string): KeyValueStorage {
  const prefix = prefixFor(userId);
  return {
    getItem: (key) => storage.getItem(prefix + key),
    setItem(key, value) {
      if (useAuthStore.getState().session?.user.id === userId) storage.setItem(prefix + key, value);
    },
    removeItem: (key) => storage.removeItem(prefix + key),
    getAllKeys: () =>
      storage
        .getAllKeys()
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length)),
  };
}

export function wipeOtherAccounts({ status, session }: AuthState): void {
  if (status === 'loading') return;
  const isKept = (key: string) => session !== null && key.startsWith(prefixFor(session.user.id));
  try {
    for (const key of storage.getAllKeys()) {
      if (key.startsWith(PREFIX) && !isKept(key)) storage.removeItem(key);
    }
  } catch {
    // A store that can't be listed can't be read either.
  }
}
