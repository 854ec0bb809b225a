import type { GestureResponderEvent } from 'react-native';

import type { PressProps } from './Target.types';

export function followLink(event: GestureResponderEvent, _href: string, props: PressProps) {
  const { metaKey, ctrlKey, shiftKey, altKey, currentTarget } = event as unknown as MouseEvent;
  const opensElsewhere =
    metaKey || ctrlKey || shiftKey || altKey || (currentTarget as HTMLAnchorElement).target;
  if (!props.onPress || opensElsewhere) return;

  // Expo Router ignores an event that is already prevented, so the handler goes first.
  props.onPress(event);
  // Its <Link asChild> passes onClick, and decides for itself what the browser should do.
  if (!('onClick' in props)) event.preventDefault();
}
