import { create, type StateCreator, type StoreApi, type UseBoundStore } from 'zustand';

import type { KeyValueStorage } from './ports';
import { storedValue } from './storedValue';

interface PersistOptions<State> {
  key: string;
  /** The format that this release writes. Raise it when the saved shape changes. */
  version: number;
  /** Checks what was saved, upgrading it from an earlier `version`. Throw or return `undefined` to refuse it. */
  parse(value: unknown, version: number): Partial<State> | undefined;
  /** What to save. The default is everything that JSON can hold, which leaves out actions. */
  select?(state: State): unknown;
  storage?: KeyValueStorage;
}

/** A Zustand store that starts with what it last held. A broken store never throws. */
export function createPersistedStore<State extends object>(
  initializer: StateCreator<State>,
  { select = (state) => state, ...options }: PersistOptions<NoInfer<State>>,
): UseBoundStore<StoreApi<State>> {
  const saved = storedValue<unknown>(options);
  const store = create(initializer);

  // Set afterwards, so the initial state stays the defaults. React hydrates a static page with it.
  const restored = saved.read();
  if (restored && typeof restored === 'object') store.setState(restored);

  function serialize(state: State) {
    try {
      return JSON.stringify(select(state));
    } catch {
      return undefined;
    }
  }

  let written = serialize(store.getState());
  store.subscribe(() => {
    const state = store.getState();
    const text = serialize(state);
    if (text !== undefined && text !== written && saved.write(select(state))) written = text;
  });
  return store;
}
