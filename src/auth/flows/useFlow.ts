import { useState, useSyncExternalStore } from 'react';

interface Flow<Snapshot, Actions> {
  getSnapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
  actions: Actions;
}

/** Gives a component a flow of its own, as one object with its state and its actions. */
export function useFlow<Snapshot, Actions>(create: () => Flow<Snapshot, Actions>) {
  const [flow] = useState(create);
  const snapshot = useSyncExternalStore(flow.subscribe, flow.getSnapshot, flow.getSnapshot);
  return { ...snapshot, ...flow.actions };
}
