import { useDirection } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { useIconInk } from '../theme/useIconInk';
import { part } from '../web/part';
import type { IconProps } from './Icon.types';
import { isDirectional } from './isDirectional';

const square = (side: number) => ({ width: side, height: side });

const useStyles = DynamicStyleSheet.create(({ metrics: { iconSize } }) => ({
  box: {
    ...square(iconSize.md),
    variants: {
      size: {
        xs: square(iconSize.xs),
        sm: square(iconSize.sm),
        md: {},
        lg: square(iconSize.lg),
        xl: square(iconSize.xl),
      },
      flipped: { true: { transform: [{ scaleX: -1 }] } },
    },
  },
}));

export function Icon({
  icon: Drawing,
  size = 'md',
  tone = 'primary',
  label,
  mirror,
  style,
  ...rest
}: IconProps) {
  const rightToLeft = useDirection() === 'rtl';
  const styles = useStyles({
    size,
    flipped: rightToLeft && (mirror ?? isDirectional(Drawing.displayName)),
  });
  const ink = useIconInk(tone);
  // A size that differs by theme is a CSS variable on the web, where the drawing fills its box.
  const side = typeof styles.box.width === 'number' ? styles.box.width : undefined;
  const meaning = label
    ? ({ accessible: true, role: 'img', 'aria-label': label } as const)
    : { 'aria-hidden': true };

  return (
    <View {...rest} {...meaning} {...part('icon')} style={[styles.box, ink.style, style]}>
      <Drawing size={side} color={ink.color} />
    </View>
  );
}
