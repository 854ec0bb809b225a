import type { KeyboardEvent } from 'react';

import { tabStopsIn } from '../accessibility/tabStops';

/**
 * A ref for a dialog's first child, which opens the dialog for as long as it is mounted. React
 * attaches it before it runs `autoFocus` or opens a nested dialog; the dialog's own ref comes after.
 */
export function openParentDialog(marker: HTMLElement | null) {
  const dialog = marker?.closest('dialog');
  if (!dialog) return undefined;
  const opener = document.activeElement;
  dialog.showModal();
  (tabStopsIn(dialog)[0] ?? dialog).focus();

  return () => {
    dialog.close();
    // Once React has finished: until then, a dialog closing along with this one keeps the page inert.
    queueMicrotask(() => {
      const focusWasLost = document.activeElement === document.body;
      if (focusWasLost && opener instanceof HTMLElement) opener.focus();
    });
  };
}

/** Wraps Tab at either end, where the browser would move on to its own toolbar. */
export function keepTabInside(event: KeyboardEvent<HTMLDialogElement>) {
  const dialog = event.currentTarget;
  const stops = tabStopsIn(dialog);
  if (event.shiftKey) stops.reverse();
  if (event.target !== stops.at(-1) && event.target !== dialog) return;
  event.preventDefault();
  stops[0]?.focus();
}
