import { Storage } from 'expo-sqlite/kv-store';

import type { KeyValueStorage } from './ports';

export const sqliteStorage: KeyValueStorage = {
  getItem: (key) => Storage.getItemSync(key),
  setItem: (key, value) => Storage.setItemSync(key, value),
  removeItem: (key) => void Storage.removeItemSync(key),
  getAllKeys: () => Storage.getAllKeysSync(),
};
