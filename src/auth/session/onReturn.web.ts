/** False while pages are rendered at build time. */
export const hasUser = typeof document !== 'undefined';

/** Calls back when the user comes back to the tab, or the network does. */
export function onReturn(callback: () => void): () => void {
  const whenVisible = () => {
    if (document.visibilityState === 'visible') callback();
  };
  document.addEventListener('visibilitychange', whenVisible);
  window.addEventListener('online', callback);
  return () => {
    document.removeEventListener('visibilitychange', whenVisible);
    window.removeEventListener('online', callback);
  };
}
