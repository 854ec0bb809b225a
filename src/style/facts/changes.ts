const listeners = new Set<() => void>();

/** Calls the listener whenever any fact may have changed. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function notify(): void {
  listeners.forEach((listener) => listener());
}
