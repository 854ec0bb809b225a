import { useState, type ReactNode } from 'react';

import type { DialogControl } from './ActionDialog';

export type OpenDialog = (render: (control: DialogControl) => ReactNode) => void;

/**
 * One dialog at a time, rendered by the screen and not by the row that opened it: a change often
 * removes that row while the dialog still has something to show.
 */
export function useDialog(onClosed: () => void) {
  const [current, setCurrent] = useState<{ render: Parameters<OpenDialog>[0] }>();
  const open: OpenDialog = (render) => setCurrent({ render });
  function onClose() {
    setCurrent(undefined);
    onClosed();
  }
  return { open, dialog: current?.render({ onClose }) };
}
