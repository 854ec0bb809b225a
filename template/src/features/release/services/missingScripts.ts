async function reloadIfGone(url: string) {
  try {
    const { status } = await fetch(url, { method: 'HEAD', cache: 'no-store' });
    // Once a script, or a release that really lacks it would reload for ever.
    const key = `keelson.reloadedFor.v1:${url}`;
    if (status !== 404 || sessionStorage.getItem(key)) return;
    sessionStorage.setItem(key, 'true');
    location.reload();
  } catch {
    // Offline, or without storage. The error boundary stays on screen.
  }
}

/**
 * With no worker to keep its release, a page can't open a screen whose script a newer release has
 * replaced. This loads the new release then. Returns a function that stops listening.
 */
export function reloadWhenScriptIsGone(): () => void {
  function onError({ target }: Event) {
    if (target instanceof HTMLScriptElement && target.src.includes('/_expo/static/')) {
      void reloadIfGone(target.src);
    }
  }

  // An element's error doesn't bubble.
  window.addEventListener('error', onError, true);
  return () => window.removeEventListener('error', onError, true);
}
