import { ApiError } from '../../http';
import { mayPass, retryDelay } from '../mayPass';
import type { UnsentWrite } from './Write';

/** A write that crashes the server this often is put aside, so that it can't hold up the rest. */
const MAX_SERVER_FAULTS = 5;

interface SenderPorts {
  next(): UnsentWrite | undefined;
  /** Sends the write and takes it off the queue, or rejects. */
  deliver(write: UnsentWrite): Promise<void>;
  onRefused(write: UnsentWrite, error: ApiError): void;
  onStalled(isStalled: boolean): void;
  /** Runs `task` while no other tab runs its own. */
  alone(task: () => Promise<void>): Promise<unknown>;
  delay?: typeof retryDelay;
}

/** Sends writes one at a time, and keeps trying while failures look like they may pass. */
export function createSender({
  next,
  deliver,
  onRefused,
  onStalled,
  alone,
  delay = retryDelay,
}: SenderPorts) {
  let isRunning = false;
  let isSending = false;
  let wasWoken = false;
  let failures = 0;
  let faults = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function isRefusal(error: unknown): error is ApiError {
    if (!(error instanceof ApiError)) return false;
    if (error.code === 'INTERNAL_ERROR') return ++faults >= MAX_SERVER_FAULTS;
    // After a 401 the write waits for its account to sign in again.
    return error.status !== 401 && !mayPass(error);
  }

  async function drain() {
    for (let write = next(); write && isRunning; write = next()) {
      try {
        await deliver(write);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        onRefused(write, error);
      }
      failures = faults = 0;
      onStalled(false);
    }
    onStalled(false);
  }

  async function wake() {
    if (!isRunning) return;
    wasWoken = isSending;
    if (isSending) return;
    clearTimeout(timer);
    isSending = true;
    try {
      await alone(drain);
    } catch (error) {
      onStalled(true);
      if (isRunning) timer = setTimeout(wake, delay(failures++, error));
    }
    isSending = false;
    // The network may have come back, or a write come in, just as this round was ending.
    if (wasWoken) void wake();
  }

  return {
    wake: () => void wake(),
    start() {
      isRunning = true;
      void wake();
      return () => {
        isRunning = false;
        clearTimeout(timer);
      };
    },
  };
}
