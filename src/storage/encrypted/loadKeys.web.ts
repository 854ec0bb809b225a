import type { Keys } from './cipher';

const DATABASE = 'keelson.encryption';
const STORE = 'keys';
const ROOT = 'root';

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Reads and adds in one transaction, so tabs that open together agree on one key. */
function keepFirst(database: IDBDatabase, candidate: CryptoKey): Promise<CryptoKey> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, 'readwrite', { durability: 'strict' });
    const store = transaction.objectStore(STORE);
    const existing: IDBRequest<CryptoKey | undefined> = store.get(ROOT);
    existing.onsuccess = () => {
      if (!existing.result) store.add(candidate, ROOT);
    };
    transaction.oncomplete = () => resolve(existing.result ?? candidate);
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * Web Crypto is asynchronous and the storage port isn't. So the key in IndexedDB, which no script
 * can export, signs a fixed text, and that signature is the cipher's key, in memory only.
 */
export async function loadKeys(): Promise<Keys> {
  if (typeof indexedDB === 'undefined' || !globalThis.crypto?.subtle) {
    throw new Error('It needs a browser with IndexedDB, on https or localhost.');
  }
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const candidate = (await crypto.subtle.generateKey(algorithm, false, ['sign'])) as CryptoKey;
  const database = await openDatabase();
  const root = await keepFirst(database, candidate).finally(() => database.close());
  const purpose = new TextEncoder().encode('keelson.encrypted.1');
  return [new Uint8Array(await crypto.subtle.sign('HMAC', root, purpose))];
}
