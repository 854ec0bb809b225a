import { createStore, useStore } from 'zustand';

import { loadNotifications } from '../libraries';

/**
 * `blocked`: only the system's settings can allow it. `connecting` and `failed`: it is allowed, and
 * the server doesn't have this device's token yet.
 */
export type PushStatus = 'unsupported' | 'off' | 'blocked' | 'connecting' | 'failed' | 'on';

export const pushStatus = createStore<PushStatus>(() => 'off');

export function usePushStatus(): PushStatus {
  const status = useStore(pushStatus);
  return loadNotifications() ? status : 'unsupported';
}
