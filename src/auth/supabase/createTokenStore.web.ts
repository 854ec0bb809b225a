import { storage } from 'keelson/storage';

import type { TokenStore } from './TokenStore.types';

/** Supabase sets no cookie, so the web keeps tokens in `localStorage`, which tabs share. */
export function createTokenStore(key: string): TokenStore {
  let unsaved: string | undefined;

  return {
    open: async () => {},
    get() {
      try {
        return unsaved ?? storage.getItem(key);
      } catch {
        return null;
      }
    },
    async set(text) {
      try {
        storage.setItem(key, text);
        unsaved = undefined;
      } catch {
        unsaved = text;
      }
    },
    subscribe(onChange) {
      const onStorage = (event: StorageEvent) => [key, null].includes(event.key) && onChange();
      // A page that Back restores from memory has missed every event since it was left.
      const onShow = ({ persisted }: PageTransitionEvent) => persisted && onChange();
      window.addEventListener('storage', onStorage);
      window.addEventListener('pageshow', onShow);
      return () => {
        window.removeEventListener('storage', onStorage);
        window.removeEventListener('pageshow', onShow);
      };
    },
  };
}
