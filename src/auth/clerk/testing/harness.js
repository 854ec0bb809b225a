import { act, createElement } from 'react';
import { createRoot } from 'test-renderer';

import { frontendApi } from './frontendApi';
import { Instance } from './instance';

export const KEY = `pk_live_${btoa('clerk.keelson.invalid$')}`;

const BROKEN = {
  offline: () => Promise.reject(new TypeError('Network request failed')),
  error: () => Response.json({ message: 'Internal error' }, { status: 500 }),
  html: () => new Response('<h1>Join the Wi-Fi</h1>'),
  empty: () => Response.json({}),
  limited: () => Response.json({ message: 'Slow down' }, { status: 429 }),
  blocked: () => new Response('<h1>Blocked</h1>', { status: 403 }),
};

// A restart loads Clerk afresh, since it keeps its state in its modules. These it shares.
for (const name of ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-native']
  .concat(['expo', 'expo-crypto', 'expo-linking', 'expo-web-browser', 'expo-modules-core'])
  .concat(['keelson/storage', 'keelson/i18n', '../../../http'])) {
  const loaded = require(name);
  jest.doMock(name, () => loaded);
}

// React Native has none, and Node's would keep the process alive.
globalThis.BroadcastChannel = undefined;

let network, answer, root;

/** Runs the real `@clerk/expo`, provider and all, over the stand-in. Needs Jest's fake timers. */
export const harness = {
  instance: new Instance(),
  async reset() {
    device.keyValues.clear();
    device.keychain.clear();
    network = 'online';
    harness.instance = new Instance();
    answer = frontendApi(harness.instance);
    globalThis.fetch = async (...args) => (BROKEN[network] ?? answer)(...args);
  },
  async launch(options = { publishableKey: KEY, organizations: true }) {
    await harness.close();
    jest.resetModules();
    const adapter = require('..').clerkAdapter(options);
    root = createRoot();
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    if (adapter.Provider) await act(async () => root.render(createElement(adapter.Provider)));
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    return adapter;
  },
  async close() {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    await act(async () => root?.unmount());
    root = undefined;
    jest.clearAllTimers();
  },
  newEmail: () => 'name@example.com',
  codeFor: (email) => harness.instance.codes.get(email),
  setNetwork: (state) => void (network = state),
  revoke: () => void (harness.instance.sessions = []),
  isLive: ({ id }) => harness.instance.sessions.some((each) => each.id === id),
  userIdFor({ headers }) {
    const payload = headers.Authorization?.split('.')[1];
    return payload ? JSON.parse(Buffer.from(payload, 'base64url').toString()).sub : null;
  },
};
