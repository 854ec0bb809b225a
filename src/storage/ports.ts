/** Synchronous storage, so that a saved choice is there for the first frame. */
export interface KeyValueStorage {
  getItem(key: string): string | null;
  /** Throws when the store is full or refuses the write. */
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
  getAllKeys(): string[];
}

/** Storage for credentials. A read rejects while the keychain is locked: that is not `null`. */
export interface SecretStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
  removeItem(key: string): Promise<void>;
}
