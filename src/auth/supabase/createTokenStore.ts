import { secretStorage, storage } from 'keelson/storage';

import type { TokenStore } from './TokenStore.types';

/** Native keeps tokens in secret storage, which splits a long value into chunks. */
export function createTokenStore(key: string): TokenStore {
  const installed = `${key}.installed`;
  let text: string | null | undefined;

  /** iOS keeps an app's keychain after the app is deleted; its ordinary storage goes. */
  function isFreshInstall(): boolean {
    try {
      return storage.getItem(installed) === null;
    } catch {
      return false;
    }
  }

  return {
    async open() {
      if (text !== undefined) return;
      const saved = await secretStorage.getItem(key);
      if (text === undefined) text = isFreshInstall() ? null : saved;
    },
    get: () => text ?? null,
    async set(next) {
      text = next;
      try {
        await secretStorage.setItem(key, next);
        storage.setItem(installed, '1');
      } catch {
        // The session still works for this launch, from memory.
      }
    },
  };
}
