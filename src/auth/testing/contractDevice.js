import { createMemoryStorage } from '../../storage/memoryStorage';

const BROKEN_REPLIES = {
  offline: () => Promise.reject(new TypeError('Network request failed')),
  error: () => Response.json({ message: 'Internal error' }, { status: 500 }),
  html: () => new Response('<h1>Join the Wi-Fi</h1>', { headers: { 'Content-Type': 'text/html' } }),
  empty: () => Response.json({}),
  limited: () => Response.json({ message: 'Slow down' }, { status: 429 }),
  blocked: () => new Response('<h1>Blocked</h1>', { status: 403 }),
};

const realFetch = globalThis.fetch;
let values, secrets, network;
let devices = 0;

/** A phone's storage and network, for an adapter that runs in Node. */
export const device = {
  reset() {
    [values, secrets, network] = [createMemoryStorage(), createMemoryStorage(), 'online'];
    devices += 1;
  },
  setNetwork: (state) => void (network = state),
  /** In place of the global `fetch`. Each device has an address, and so rate limits, of its own. */
  async fetch(url, init) {
    if (network !== 'online') return BROKEN_REPLIES[network]();
    const headers = new Headers(init?.headers);
    headers.set('X-Forwarded-For', `10.1.0.${devices}`);
    return realFetch(url, { ...init, headers });
  },
};
device.reset();

/** In place of those in `keelson/storage`. */
export const storage = {
  getItem: (key) => values.getItem(key),
  setItem: (key, value) => values.setItem(key, value),
  removeItem: (key) => values.removeItem(key),
};
export const secretStorage = {
  getItem: async (key) => secrets.getItem(key),
  setItem: async (key, value) => secrets.setItem(key, value),
  removeItem: async (key) => secrets.removeItem(key),
};
