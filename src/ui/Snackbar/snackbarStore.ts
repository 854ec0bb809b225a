import type { Action } from '../press/Target.types';
import { createValue } from '../state/createValue';
import type { Tone } from '../theme/scales';

export interface SnackbarOptions {
  message: string;
  /** Adds the tone's icon. Defaults to `neutral`, which has none. */
  tone?: Tone;
  /** A button, such as Undo. Pressing it dismisses the snackbar. */
  action?: Action;
  /** Milliseconds on screen: 5,000, or 10,000 with an action. `Infinity` waits for the user. */
  duration?: number;
}

export const currentSnackbar = createValue<{ id: number; options: SnackbarOptions } | undefined>(
  undefined,
);

let lastId = 0;

/** Shows brief messages from anywhere, inside React or outside it. */
export const snackbar = {
  /** Replaces the message on screen, if there is one, and returns an id for `dismiss`. */
  show(options: SnackbarOptions) {
    lastId += 1;
    currentSnackbar.set({ id: lastId, options });
    return lastId;
  },
  /** Removes the message on screen. Given an id, it does so only if that is still the one. */
  dismiss(id?: number) {
    if (typeof id !== 'number' || id === currentSnackbar.get()?.id) currentSnackbar.set(undefined);
  },
};
