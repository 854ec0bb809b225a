const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 60_000;

/**
 * Wraps work that must get done some time. Simultaneous calls share one run, and a failed run
 * rejects for its callers and then tries again by itself, less and less often.
 */
export function untilDone(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waitMs = FIRST_WAIT_MS;

  async function attempt() {
    clearTimeout(timer);
    try {
      await work();
      waitMs = FIRST_WAIT_MS;
    } catch (error) {
      timer = setTimeout(() => run().catch(() => {}), waitMs);
      waitMs = Math.min(waitMs * 2, LONGEST_WAIT_MS);
      throw error;
    }
  }

  const run = (): Promise<void> => (running ??= attempt().finally(() => (running = undefined)));
  return run;
}
