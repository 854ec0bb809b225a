import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { BORDER_WIDTH, FOCUS_RING_WIDTH } from '../theme/scales';
import { part } from '../web/part';
import type { LeverProps } from './Lever.types';

const THUMB = 18;
const INSET = 2;

const useStyles = DynamicStyleSheet.create(({ colors, metrics: { borderRadius } }) => ({
  track: {
    width: 2 * (THUMB + INSET + BORDER_WIDTH),
    padding: INSET,
    borderWidth: BORDER_WIDTH,
    borderColor: 'transparent',
    borderRadius: borderRadius.full,
    backgroundColor: colors.border.control,
    outlineColor: colors.border.focus,
    outlineOffset: FOCUS_RING_WIDTH,
    variants: {
      active: { true: { backgroundColor: colors.text.muted } },
      on: { true: { backgroundColor: colors.brand.primary } },
    },
    compoundVariants: [{ on: true, active: true, styles: { backgroundColor: colors.brand.hover } }],
  },
  thumb: {
    width: THUMB,
    height: THUMB,
    borderRadius: borderRadius.full,
    backgroundColor: colors.background.surface,
    variants: { on: { true: { marginStart: THUMB, backgroundColor: colors.text.onBrand } } },
  },
}));

export function Lever({ on, active }: LeverProps) {
  const styles = useStyles({ on, active });
  return (
    <View {...part('face')} style={styles.track}>
      <View {...part('ink', 'glide')} style={styles.thumb} />
    </View>
  );
}
