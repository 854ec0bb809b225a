import type { KeyValueStorage } from '../ports';
import { storage } from '../storage';
import { seal, unseal, type Keys } from './cipher';
import { loadKeys } from './loadKeys';

let loading: Promise<Keys> | undefined;

/** Shared, or stores that open together on a first launch would each make a key. */
function sharedKeys(): Promise<Keys> {
  loading ??= loadKeys().catch((cause: unknown) => {
    loading = undefined;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Encrypted storage can't reach its key, and is untouched. ${reason}`, {
      cause,
    });
  });
  return loading;
}

/**
 * Opens the encrypted store of that name. Its values are encrypted and its keys are not. It rejects
 * while the keychain is locked: call it again later.
 */
export async function openEncryptedStorage(name = 'default'): Promise<KeyValueStorage> {
  const keys = await sharedKeys();
  const prefix = `keelson.encrypted.${encodeURIComponent(name)}/`;
  return {
    getItem: (key) => unseal(keys, prefix + key, storage.getItem(prefix + key)),
    setItem: (key, value) => storage.setItem(prefix + key, seal(keys, prefix + key, value)),
    removeItem: (key) => storage.removeItem(prefix + key),
    getAllKeys: () =>
      storage
        .getAllKeys()
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length)),
  };
}
