import { toFlowErrors, useAuthStore, type FlowErrors } from 'keelson/auth';
import { useState } from 'react';

export const NO_ERRORS: FlowErrors = { fields: {}, global: null };

const currentUserId = () => useAuthStore.getState().session?.user.id;

/** Runs a change to the account. One that needs a fresh sign-in waits for it, then runs again. */
export function useAction() {
  const [isBusy, setBusy] = useState(false);
  const [errors, setErrors] = useState(NO_ERRORS);
  const [waiting, setWaiting] = useState<{ retry(): void }>();

  async function run(action: () => Promise<unknown>) {
    const userId = currentUserId();
    setBusy(true);
    setErrors(NO_ERRORS);
    const failure = await action().then(() => NO_ERRORS, toFlowErrors);
    setBusy(false);
    if (failure.global?.code !== 'REAUTHENTICATION_REQUIRED') return setErrors(failure);
    setWaiting({
      retry() {
        setWaiting(undefined);
        // The sign-in may have been to another account, which this change was never meant for.
        if (currentUserId() === userId) void run(action);
      },
    });
  }

  const reauthentication = waiting && {
    onDone: waiting.retry,
    onCancel: () => setWaiting(undefined),
  };
  return { run, isBusy, errors, reauthentication };
}
