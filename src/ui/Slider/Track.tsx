import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { elevation } from '../theme/elevation';
import { DISABLED_OPACITY, FOCUS_RING_WIDTH, TOUCH_TARGET } from '../theme/scales';
import { part } from '../web/part';
import { SLIDER_THUMB } from '../web/kitCss';
import type { TrackProps } from './Slider.types';

const useStyles = DynamicStyleSheet.create((theme) => {
  const { background, border, brand } = theme.colors;
  const { borderRadius, spacingV } = theme.metrics;
  const bar = { flexBasis: 0, height: spacingV.xs, borderRadius: borderRadius.full };
  return {
    track: {
      height: TOUCH_TARGET,
      flexDirection: 'row',
      alignItems: 'center',
      variants: { disabled: { true: { opacity: DISABLED_OPACITY } } },
    },
    filled: { ...bar, backgroundColor: brand.primary },
    empty: { ...bar, backgroundColor: border.control, height: spacingV.xxs },
    thumb: {
      width: SLIDER_THUMB,
      height: SLIDER_THUMB,
      borderWidth: FOCUS_RING_WIDTH,
      borderRadius: borderRadius.full,
      borderColor: brand.primary,
      backgroundColor: background.surface,
      boxShadow: elevation(theme).resting,
      outlineColor: border.focus,
      outlineOffset: FOCUS_RING_WIDTH,
    },
  };
});

/** The browser's range input, unseen over the kit's drawing, brings the keys, drags and direction. */
export function Track({ value, valueText, onChange, control, ...input }: TrackProps) {
  const styles = useStyles({ disabled: input.disabled });
  const share = (value - input.min) / (input.max - input.min) || 0;

  return (
    <View style={styles.track}>
      <input
        {...input}
        type="range"
        data-kit="range"
        value={value}
        aria-label={control['aria-label']}
        aria-describedby={control['aria-describedby']}
        aria-invalid={control['aria-invalid']}
        aria-valuetext={valueText}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <View {...part('ink')} style={[styles.filled, { flexGrow: share }]} />
      <View {...part('face')} style={styles.thumb} />
      <View {...part('ink')} style={[styles.empty, { flexGrow: 1 - share }]} />
    </View>
  );
}
