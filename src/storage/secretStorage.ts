import * as SecureStore from 'expo-secure-store';

import { inChunks } from './inChunks';

// Readable by background tasks, and never restored from a backup onto another device.
const options = { keychainAccessible: SecureStore.AFTER_FIRST_UNLOCK_THIS_DEVICE_ONLY };

/** The keychain or keystore, for values of any size. On the web it lasts until the page closes. */
export const secretStorage = inChunks({
  getItem: (key) => SecureStore.getItemAsync(key, options),
  setItem: (key, value) => SecureStore.setItemAsync(key, value, options),
  removeItem: (key) => SecureStore.deleteItemAsync(key, options),
});
