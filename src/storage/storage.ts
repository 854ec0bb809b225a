import { openMmkv } from './mmkvStorage';
import type { KeyValueStorage } from './ports';
import { sqliteStorage } from './sqliteStorage';

/** The device's key-value storage: MMKV or SQLite on native, `localStorage` on the web. */
export const storage: KeyValueStorage = openMmkv(sqliteStorage) ?? sqliteStorage;
