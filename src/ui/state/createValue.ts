/** A value outside React, shaped for `useSyncExternalStore`. */
export function createValue<Value>(initial: Value) {
  let current = initial;
  const listeners = new Set<() => void>();

  return {
    get: () => current,
    set(next: Value) {
      current = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
