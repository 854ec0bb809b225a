import type { ViewStyle } from 'react-native';
import { useAnimatedStyle, useSharedValue, withTiming } from 'react-native-reanimated';

import type { AnimatedPress, AnimatedPressOptions } from './AnimatedPress.types';
import { PRESS_MS, PRESSED_SCALE } from './timing';
import { useReducedMotion } from './useReducedMotion';

/** Shrinks a view while it is pressed, unless the user asks for less motion. */
export function useAnimatedPress({
  scale = PRESSED_SCALE,
}: AnimatedPressOptions = {}): AnimatedPress {
  const reducedMotion = useReducedMotion();
  const current = useSharedValue(1);
  const style = useAnimatedStyle(() => ({ transform: [{ scale: current.get() }] }));

  function animateTo(target: number) {
    current.set(reducedMotion ? 1 : withTiming(target, { duration: PRESS_MS }));
  }

  return {
    style: style as ViewStyle,
    onPressIn: () => animateTo(scale),
    onPressOut: () => animateTo(1),
  };
}
