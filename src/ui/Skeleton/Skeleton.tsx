import { DynamicStyleSheet } from 'keelson/style';
import type { DimensionValue } from 'react-native';

import { AnimatedView } from '../motion/AnimatedView';
import { usePulse } from '../motion/usePulse';
import type { BoxProps } from '../theme/BoxProps';
import { CONTROL_HEIGHT } from '../theme/scales';
import { part } from '../web/part';

export interface SkeletonProps extends BoxProps {
  /** The shape of what will replace it. Defaults to `text`. */
  variant?: 'text' | 'block' | 'circle';
  /** Defaults to the full width. For a circle, its diameter. */
  width?: DimensionValue;
  height?: DimensionValue;
  /** Tells screen readers what is loading. Give it to one skeleton of a group; the rest are skipped. */
  label?: string;
}

const useStyles = DynamicStyleSheet.create(({ colors, fonts, metrics: { borderRadius } }) => ({
  skeleton: {
    backgroundColor: colors.background.pressed,
    variants: {
      variant: {
        text: { width: '100%', height: fonts.size.sm, borderRadius: borderRadius.xs },
        block: { width: '100%', height: CONTROL_HEIGHT.md, borderRadius: borderRadius.md },
        circle: { width: CONTROL_HEIGHT.md, aspectRatio: 1, borderRadius: borderRadius.full },
      },
    },
  },
}));

export function Skeleton({
  variant = 'text',
  width,
  height,
  label,
  style,
  ...rest
}: SkeletonProps) {
  const styles = useStyles({ variant });
  const pulse = usePulse();
  const meaning = label
    ? ({ accessible: true, role: 'progressbar', 'aria-label': label } as const)
    : { 'aria-hidden': true };

  return (
    <AnimatedView
      {...rest}
      {...meaning}
      {...part('pulse')}
      style={[
        styles.skeleton,
        width !== undefined && { width },
        height !== undefined && { height },
        pulse,
        style,
      ]}
    />
  );
}
