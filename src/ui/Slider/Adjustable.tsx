import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';

import { TOUCH_TARGET } from '../theme/scales';
import type { TrackProps } from './Slider.types';

const ACTIONS = [{ name: 'increment' }, { name: 'decrement' }];

const styles = StyleSheet.create({ track: { minHeight: TOUCH_TARGET, justifyContent: 'center' } });

/** Speaks for the system's slider, which would say a percentage and know nothing of the field. */
export function Adjustable({
  value,
  valueText,
  step,
  onChange,
  disabled,
  control,
  children,
}: TrackProps & { children: ReactNode }) {
  return (
    <View
      {...control}
      accessible
      accessibilityRole="adjustable"
      aria-valuetext={valueText}
      aria-disabled={disabled}
      accessibilityActions={ACTIONS}
      onAccessibilityAction={({ nativeEvent }) =>
        onChange(nativeEvent.actionName === 'increment' ? value + step : value - step)
      }
      style={styles.track}
    >
      <View aria-hidden>{children}</View>
    </View>
  );
}
