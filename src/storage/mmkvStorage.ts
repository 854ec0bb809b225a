import { TurboModuleRegistry } from 'react-native';

import type { KeyValueStorage } from './ports';

interface Mmkv {
  getString(key: string): string | undefined;
  set(key: string, value: string): void;
  remove(key: string): boolean;
  getAllKeys(): string[];
}

function createMmkv(): Mmkv | undefined {
  // Loading MMKV without its native half (as in Expo Go) is reported as a fatal error.
  if (!TurboModuleRegistry.get('NitroModules')) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- optional to Metro only so
    const library = require('react-native-mmkv') as { createMMKV(config: { id: string }): Mmkv };
    return library.createMMKV({ id: 'keelson' });
  } catch {
    return undefined;
  }
}

/**
 * Opens MMKV where the app has it. An app can gain MMKV in a later build, so whatever `earlier`
 * holds is copied over once. It stays there too: other libraries may share that store.
 */
export function openMmkv(earlier: KeyValueStorage): KeyValueStorage | undefined {
  const mmkv = createMmkv();
  if (!mmkv) return undefined;

  const COPIED = 'keelson.storage.copied';
  if (mmkv.getString(COPIED) === undefined) {
    for (const key of earlier.getAllKeys()) {
      const value = earlier.getItem(key);
      if (value !== null) mmkv.set(key, value);
    }
    mmkv.set(COPIED, '1');
  }

  return {
    getItem: (key) => mmkv.getString(key) ?? null,
    setItem: (key, value) => mmkv.set(key, value),
    removeItem: (key) => void mmkv.remove(key),
    getAllKeys: () => mmkv.getAllKeys().filter((key) => key !== COPIED),
  };
}
