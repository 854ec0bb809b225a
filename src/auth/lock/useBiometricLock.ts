import { storedValue } from 'keelson/storage';
import { AppState } from 'react-native';
import { createStore, useStore } from 'zustand';

import { useAuthStore } from '../session/authStore';
import { currentAuth } from '../session/currentSession';
import { deviceKey } from './deviceKey';

const LOCK_AFTER_AWAY_MS = 60_000;

const saved = storedValue({
  key: 'keelson.biometricLock',
  version: 1,
  parse: (value) => value === true,
});

/** Made on first use, so that an app without the lock pays nothing for it. */
function createLock() {
  const isEnabled = saved.read() ?? false;
  const store = createStore(() => ({ isEnabled, isLocked: isEnabled }));

  async function disable() {
    saved.clear();
    store.setState({ isEnabled: false, isLocked: false });
    await deviceKey.remove().catch(() => {});
  }

  // The lock belongs to the session that turned it on.
  function followSession() {
    if (useAuthStore.getState().status === 'signedOut' && store.getState().isEnabled)
      void disable();
  }
  followSession();
  useAuthStore.subscribe(followSession);

  let leftAt = Infinity;
  AppState.addEventListener('change', (state) => {
    if (state === 'background') leftAt = Date.now();
    if (state !== 'active') return;
    if (Date.now() - leftAt > LOCK_AFTER_AWAY_MS)
      store.setState({ isLocked: store.getState().isEnabled });
    leftAt = Infinity;
  });

  const actions = {
    /** Resolves with false when the device or the user refuses. */
    async enable(prompt: string) {
      // iOS asks nothing until the first read, which is too late to find that it refuses.
      const created = await deviceKey
        .create(prompt)
        .then(() => deviceKey.read(prompt))
        .catch(() => false);
      const isOn = created && saved.write(true);
      store.setState({ isEnabled: isOn });
      return isOn;
    },
    disable,
    /**
     * A new fingerprint may be someone else's, so changed biometrics sign the user out. They sign
     * in the usual way, and can turn the lock on again.
     */
    async unlock(prompt: string): Promise<'unlocked' | 'refused' | 'changed'> {
      // A lockout after failed tries rejects too. It passes, and is no reason to sign out.
      const isIntact = await deviceKey.read(prompt).catch(() => undefined);
      if (isIntact === undefined) return 'refused';
      if (isIntact) store.setState({ isLocked: false });
      // Past any check: nobody has shown that they may discard the account's unsent writes.
      else void currentAuth().keeper.signOut();
      return isIntact ? 'unlocked' : 'changed';
    },
  };
  return { store, actions };
}

let lock: ReturnType<typeof createLock> | undefined;
const currentLock = () => (lock ??= createLock());

/** Locks the app's screens at launch and after a minute away, until biometrics unlock them. */
export function useBiometricLock() {
  const { store, actions } = currentLock();
  return { ...useStore(store), ...actions, isSupported: deviceKey.isSupported() };
}
