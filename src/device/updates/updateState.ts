import { createStore, useStore } from 'zustand';

import { loadUpdates } from '../libraries';

export interface UpdateState {
  status: 'unsupported' | 'idle' | 'checking' | 'current' | 'available' | 'applying';
  /** Why the last check, or the last try at applying an update, failed. */
  error: Error | null;
}

const UNSUPPORTED: UpdateState = { status: 'unsupported', error: null };

export const updateState = createStore<UpdateState>(() => ({ status: 'idle', error: null }));

export function useUpdateState(): UpdateState {
  const state = useStore(updateState);
  return loadUpdates()?.isEnabled ? state : UNSUPPORTED;
}
