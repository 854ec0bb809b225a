import type { Direction } from 'keelson/i18n';

import { radioAfterKey } from '../accessibility/radioAfterKey';
import type { KeyEvent } from './keys';

/**
 * Moves the focus among the enabled elements that match `selector`, as a radio group's keys would.
 * Gives the new one's index among all that match, or `undefined` if the key isn't one of those.
 */
export function moveFocus(event: KeyEvent, selector: string, direction: Direction) {
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const enabled = all.filter((element) => element.getAttribute('aria-disabled') !== 'true');
  const focused = enabled.indexOf(event.target as HTMLElement);
  if (focused === -1) return undefined;

  const next = enabled[radioAfterKey(event.key, focused, enabled.length, direction) ?? -1];
  next?.focus();
  return next && all.indexOf(next);
}
