import { readLive } from '../facts/read';
import { hasDocument } from '../page/switches';

export function crossFade(change: () => void): void {
  if (!hasDocument || !document.startViewTransition || readLive('reducedMotion')) return change();
  // A fade that the next one cuts short rejects, and its change has still been made.
  document.startViewTransition(change).ready.catch(() => {});
}
