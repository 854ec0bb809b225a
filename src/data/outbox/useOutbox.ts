import { createContext, use, useSyncExternalStore } from 'react';

import type { Outbox } from './createOutbox';

export const OutboxContext = createContext<Outbox | undefined>(undefined);

export function useOutboxInstance(): Outbox {
  const outbox = use(OutboxContext);
  if (outbox) return outbox;
  throw new Error('There is no outbox here. Render this under <DataProvider>, while signed in.');
}

/** The account's unsent writes, oldest first, and what to do about a refused one. */
export function useOutbox() {
  const { subscribe, getState, retry, discard } = useOutboxInstance();
  return { ...useSyncExternalStore(subscribe, getState, getState), retry, discard };
}
