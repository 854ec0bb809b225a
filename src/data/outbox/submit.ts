import { ApiError } from '../../http';
import type { Outbox } from './createOutbox';
import { sameItem, type Change, type UnsentWrite } from './Write';

/** How long a form waits to hear a refusal before it lets the write carry on unseen. */
const PATIENCE_MS = 4000;

/** Resolves with the write if it is refused soon, and with nothing once it is sent or stuck. */
function earlyRefusal(outbox: Outbox, id: string) {
  return new Promise<UnsentWrite['failure']>((resolve) => {
    function finish(failure?: UnsentWrite['failure']) {
      clearTimeout(timer);
      unsubscribe();
      resolve(failure);
    }
    function check() {
      const { writes, isStalled } = outbox.getState();
      const write = writes.find((other) => other.id === id);
      if (!write || write.failure || isStalled) finish(write?.failure);
    }
    const timer = setTimeout(() => finish(), PATIENCE_MS);
    const unsubscribe = outbox.subscribe(check);
    check();
  });
}

/**
 * Queues a change on behalf of a form. When the server refuses it while the form is still open,
 * this rejects and the form, which has the user's text, takes the write back.
 */
export async function submit(outbox: Outbox, change: Change, { wait }: { wait: boolean }) {
  const earlier = outbox.getState().writes.filter((write) => sameItem(write, change));
  const [first] = earlier;
  if (
    change.kind === 'delete' &&
    first?.kind === 'create' &&
    (first.failure?.status ?? 500) < 500
  ) {
    return outbox.discard(first.id);
  }

  const { write, isSaved, isCorrection } = outbox.add(change);
  if (!isSaved) {
    // With nowhere to keep it, it goes now or not at all, and never ahead of its item's others.
    if (earlier.length === 0) return outbox.send(write);
    throw new ApiError({ code: 'STORAGE_FULL', message: "This device's storage is full." });
  }

  const failure = wait ? await earlyRefusal(outbox, write.id) : undefined;
  // A conflict is not the form's to fix. It stays in the outbox, where the user chooses.
  if (!failure || failure.code === 'CONFLICT') return;
  if (!isCorrection) outbox.discard(write.id);
  throw new ApiError(failure);
}
