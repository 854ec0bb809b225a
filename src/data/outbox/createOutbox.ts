import type { ApiError } from '../../http';
import type { retryDelay } from '../mayPass';
import { createSender } from './createSender';
import { nextToSend, sameItem, type Change, type UnsentWrite } from './Write';
import type { WriteLog } from './writeLog';

export interface OutboxPorts {
  log: WriteLog;
  newId(): string;
  /** Sends a write and records its result. It leaves the log only after this has resolved. */
  send(write: UnsentWrite): Promise<void>;
  /** Frees storage that matters less than a write. */
  makeRoom?(): void;
  alone?(task: () => Promise<void>): Promise<unknown>;
  delay?: typeof retryDelay;
}

export interface OutboxState {
  writes: readonly UnsentWrite[];
  /** The last try got no answer, and another will follow. */
  isStalled: boolean;
}

/** An account's writes, kept until the server has taken them. It knows no React and no platform. */
export function createOutbox({
  log,
  newId,
  send,
  makeRoom,
  alone = (task) => task(),
  delay,
}: OutboxPorts) {
  let state: OutboxState = { writes: log.readAll(), isStalled: false };
  const listeners = new Set<() => void>();

  function set(changes: Partial<OutboxState>) {
    state = { ...state, ...changes };
    for (const listener of [...listeners]) listener();
  }

  const without = (id: string) => state.writes.filter((write) => write.id !== id);
  const show = (write: UnsentWrite) =>
    set({ writes: [...without(write.id), write].sort((a, b) => a.order - b.order) });

  function save(write: UnsentWrite) {
    if (log.put(write)) return true;
    makeRoom?.();
    return log.put(write);
  }

  function remove(id: string) {
    log.remove(id);
    set({ writes: without(id) });
  }

  const sender = createSender({
    alone,
    delay,
    next() {
      // Another tab may have sent or discarded it, and the news not have come yet.
      const write = nextToSend(state.writes);
      if (write && !log.read(write.id)) set({ writes: log.readAll() });
      return nextToSend(state.writes);
    },
    async deliver(write) {
      await send(write);
      remove(write.id);
    },
    onRefused(write, { code, message, status, fields }: ApiError) {
      if (!log.read(write.id)) return;
      const refused = { ...write, failure: { code, message, status, fields } };
      save(refused);
      show(refused);
    },
    onStalled: (isStalled) => isStalled !== state.isStalled && set({ isStalled }),
  });

  function queue(write: UnsentWrite) {
    if (!save(write)) return false;
    show(write);
    sender.wake();
    return true;
  }

  /** A further edit is how a user corrects a refused one, so it joins it and both go again. */
  function correction(change: Change): UnsentWrite | undefined {
    const last = state.writes.filter((write) => sameItem(write, change)).at(-1);
    const status = last?.failure?.status ?? 0;
    if (!last || change.kind !== 'update' || last.kind === 'delete' || status < 400 || status > 499)
      return undefined;
    const values = { ...last.values, ...change.values };
    const expected = last.expected && { ...change.expected, ...last.expected };
    return { ...last, label: change.label, values, expected, failure: undefined };
  }

  function discard(id: string) {
    const write = state.writes.find((other) => other.id === id);
    if (!write) return;
    // What was done to an item that will never exist goes with it.
    const dropped =
      write.kind === 'create' ? state.writes.filter((other) => sameItem(other, write)) : [write];
    for (const { id: each } of dropped.reverse()) remove(each);
    sender.wake();
  }

  return {
    getState: () => state,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    start: sender.start,
    wake: sender.wake,
    discard,
    send,

    /** Queues a change. `isSaved` is false when the store is full, and it was not queued. */
    add(change: Change) {
      const corrected = correction(change);
      const order = Math.max(Date.now(), (state.writes.at(-1)?.order ?? 0) + 1);
      const write = corrected ?? {
        ...change,
        id: newId(),
        order,
        createdAt: new Date().toISOString(),
      };
      return { write, isCorrection: corrected !== undefined, isSaved: queue(write) };
    },

    /** Sends a refused write again. After a conflict, that means overwriting the other change. */
    retry(id: string) {
      const write = state.writes.find((other) => other.id === id);
      if (!write?.failure) return sender.wake();
      const expected = write.failure.code === 'CONFLICT' ? undefined : write.expected;
      queue({ ...write, expected, failure: undefined });
    },

    /** Reads the log again, after another tab has changed it. */
    reload() {
      set({ writes: log.readAll() });
      sender.wake();
    },
  };
}

export type Outbox = ReturnType<typeof createOutbox>;
