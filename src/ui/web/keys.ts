import type { KeyboardEvent } from 'react';

export type KeyEvent = KeyboardEvent<HTMLElement>;

/**
 * Props that hear a view's plain key presses on the web, before any `Pressable` inside it does.
 * A handler returns true for a key that it has used, which then goes no further.
 */
export function keys(handler: (event: KeyEvent) => boolean): object {
  return {
    onKeyDownCapture(event: KeyEvent) {
      const isShortcut =
        event.ctrlKey || event.metaKey || (event.altKey && /Left|Right/.test(event.key));
      if (isShortcut || !handler(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
}
