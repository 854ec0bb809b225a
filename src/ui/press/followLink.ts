import { Linking, type GestureResponderEvent } from 'react-native';

import type { PressProps } from './Target.types';

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

export function followLink(event: GestureResponderEvent, href: string, { onPress }: PressProps) {
  if (onPress) return onPress(event);
  if (!HAS_SCHEME.test(href)) {
    throw new Error(
      `The kit can't open "${href}" by itself. Wrap the control in <Link asChild>, or navigate in its onPress.`,
    );
  }
  void Linking.openURL(href);
}
