const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs work that has to clean up after itself. While it runs, Ctrl-C, a closed terminal or the
 * death of the launcher resolves `interrupted` instead of ending the process.
 */
export async function interruptible<T>(
  work: (interrupted: Promise<'interrupted'>) => Promise<T>,
): Promise<T> {
  let interrupt = () => {};
  const interrupted = new Promise<'interrupted'>((resolve) => {
    interrupt = () => resolve('interrupted');
  });

  for (const signal of SIGNALS) process.on(signal, interrupt);
  process.on('disconnect', interrupt);
  // Writing to a terminal or pipe that has closed would otherwise throw, and skip the clean-up.
  process.stdout.on('error', interrupt);
  process.stderr.on('error', interrupt);
  try {
    return await work(interrupted);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off('disconnect', interrupt);
    process.stdout.off('error', interrupt);
    process.stderr.off('error', interrupt);
  }
}
