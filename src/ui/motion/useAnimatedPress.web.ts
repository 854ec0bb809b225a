import { useState } from 'react';

import type { AnimatedPress, AnimatedPressOptions } from './AnimatedPress.types';
import { PRESS_MS, PRESSED_SCALE } from './timing';
import { useReducedMotion } from './useReducedMotion';

const transition = {
  transitionProperty: 'transform, background-color',
  transitionDuration: `${PRESS_MS}ms`,
};

export function useAnimatedPress({
  scale = PRESSED_SCALE,
}: AnimatedPressOptions = {}): AnimatedPress {
  const reducedMotion = useReducedMotion();
  const [pressed, setPressed] = useState<boolean>();
  const untouched = pressed === undefined;

  return {
    style:
      untouched || reducedMotion
        ? null
        : { ...transition, transform: [{ scale: pressed ? scale : 1 }] },
    onPressIn: () => setPressed(true),
    onPressOut: () => setPressed(false),
  };
}
