import { useEffect } from 'react';
import type { ViewStyle } from 'react-native';
import {
  cancelAnimation,
  useAnimatedStyle,
  useSharedValue,
  withRepeat,
  withTiming,
} from 'react-native-reanimated';

import { PULSE_MS } from './timing';
import { useReducedMotion } from './useReducedMotion';

const DIMMED = 0.5;

/** A style for an `AnimatedView` that fades in and out for as long as it is mounted. */
export function usePulse(): ViewStyle | undefined {
  const reducedMotion = useReducedMotion();
  const opacity = useSharedValue(1);

  useEffect(() => {
    opacity.set(1);
    if (reducedMotion) return;
    opacity.set(withRepeat(withTiming(DIMMED, { duration: PULSE_MS }), -1, true));
    return () => cancelAnimation(opacity);
  }, [opacity, reducedMotion]);

  return useAnimatedStyle(() => ({ opacity: opacity.get() })) as ViewStyle;
}
