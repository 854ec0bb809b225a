export const otherTabs = {
  // A page on plain http has no locks. Two tabs may then send the same write, which its
  // idempotency key makes harmless.
  alone: (name: string, task: () => Promise<void>) =>
    navigator.locks?.request(name, task) ?? task(),

  onChange(prefix: string, callback: (wasRemoved: boolean) => void) {
    const listener = ({ key, newValue }: StorageEvent) =>
      key?.startsWith(prefix) && callback(newValue === null);
    window.addEventListener('storage', listener);
    return () => window.removeEventListener('storage', listener);
  },
};
