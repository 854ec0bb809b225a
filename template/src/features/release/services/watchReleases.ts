const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Asks the worker whether this page's scripts all belong to its release. */
function hasThisPage(worker: ServiceWorker): Promise<boolean> {
  const scripts = document.querySelectorAll<HTMLScriptElement>('script[src*="/_expo/static/"]');
  const urls = Array.from(scripts, (script) => script.src);
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ type: 'keelson.hasFiles', urls }, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = (reply) => resolve(reply.data === true);
  });
}

/**
 * Registers the worker that `keelson build` writes, and calls `onNewRelease` when this page is
 * older than the server's release. Returns a function that stops watching.
 */
export function watchReleases(onNewRelease: () => void): () => void {
  // Missing on plain http, other than on loopback.
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  const stopped = new AbortController();
  const { signal } = stopped;

  async function compare(worker: ServiceWorker | null | undefined) {
    if (worker && !(await hasThisPage(worker)) && !signal.aborted) onNewRelease();
  }

  async function check() {
    if (document.hidden || !navigator.onLine) return;
    try {
      const registration = await workers?.register('/service-worker.js');
      await registration?.update();
      // Until a new worker takes over, the page may be the newer of the two.
      if (!registration?.installing && !registration?.waiting) await compare(registration?.active);
    } catch {
      // The server is out of reach, or the browser allows no worker. The app runs without one.
    }
  }

  workers?.addEventListener('controllerchange', () => compare(workers.controller), { signal });
  document.addEventListener('visibilitychange', check, { signal });
  window.addEventListener('online', check, { signal });
  const timer = setInterval(check, CHECK_EVERY_MS);
  void check();

  return () => {
    stopped.abort();
    clearInterval(timer);
  };
}
