import { onlineManager } from '@tanstack/react-query';

/** Query follows a page's visibility and network by itself, but assumes that it opens online. */
export function followDevice(): () => void {
  onlineManager.setOnline(navigator.onLine);
  return () => {};
}
