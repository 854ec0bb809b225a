import { hasDocument } from '../page/switches';

export function onOtherTabWrite(key: string, listener: () => void): () => void {
  if (!hasDocument) return () => {};
  function onStorage(event: StorageEvent) {
    // No key means that the whole store was cleared.
    if (event.key === key || event.key === null) listener();
  }
  addEventListener('storage', onStorage);
  return () => removeEventListener('storage', onStorage);
}
