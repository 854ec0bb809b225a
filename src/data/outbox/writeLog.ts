import { storedValue, type KeyValueStorage } from 'keelson/storage';

import type { UnsentWrite } from './Write';

export const OUTBOX_PREFIX = 'keelson.outbox.';

function parse(value: unknown) {
  const write = value as UnsentWrite;
  const isWhole =
    typeof write.id === 'string' &&
    typeof write.order === 'number' &&
    typeof write.path === 'string' &&
    typeof write.values === 'object';
  return isWhole ? write : undefined;
}

/**
 * An account's unsent writes, one key each: two tabs never rewrite a shared list, so neither can
 * drop the other's write, and a damaged entry costs only itself.
 */
export function openWriteLog(storage: KeyValueStorage, userId: string) {
  const prefix = `${OUTBOX_PREFIX}${encodeURIComponent(userId)}/`;
  const entry = (id: string) => storedValue({ key: prefix + id, version: 1, storage, parse });

  function ids() {
    try {
      return storage
        .getAllKeys()
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length));
    } catch {
      return [];
    }
  }

  return {
    readAll: () =>
      ids()
        .flatMap((id) => entry(id).read() ?? [])
        .sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1)),
    read: (id: string) => entry(id).read(),
    /** False when the store is full. */
    put: (write: UnsentWrite) => entry(write.id).write(write),
    remove: (id: string) => entry(id).clear(),
  };
}

export type WriteLog = ReturnType<typeof openWriteLog>;
