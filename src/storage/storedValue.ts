import type { KeyValueStorage } from './ports';
import { storage as deviceStorage } from './storage';

export interface StoredValue<T> {
  /** The saved value, or `undefined` when there is none that this release can read. */
  read(): T | undefined;
  /** Saves the value, and returns false when the store is full or refuses. */
  write(value: T): boolean;
  clear(): void;
}

interface StoredValueOptions<T> {
  key: string;
  /** The format that this release writes. Raise it when the value's shape changes. */
  version: number;
  /** Checks what was saved, upgrading it from an earlier `version`. Throw or return `undefined` to refuse it. */
  parse(value: unknown, version: number): T | undefined;
  storage?: KeyValueStorage;
}

/** One versioned JSON value, stored as `{ version, value }`. A broken store never throws. */
export function storedValue<T>(options: StoredValueOptions<T>): StoredValue<T> {
  const { key, version, parse, storage = deviceStorage } = options;
  return {
    read() {
      try {
        const saved = JSON.parse(storage.getItem(key) ?? '') as { version: number; value: unknown };
        return saved.version <= version ? parse(saved.value, saved.version) : undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        storage.setItem(key, JSON.stringify({ version, value }));
        return true;
      } catch {
        return false;
      }
    },
    clear() {
      try {
        storage.removeItem(key);
      } catch {
        // A store that can't remove can't be read either.
      }
    },
  };
}
