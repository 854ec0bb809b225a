import { DynamicStyleSheet } from 'keelson/style';

import { FOCUS_RING_WIDTH } from '../theme/scales';

const MARK_BORDER = 2;

const square = (side: number) => ({ width: side, height: side });

/** A checkbox's box and a radio's circle, in each of their states. */
export const useMarkStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  mark: {
    ...square(metrics.iconSize.md),
    alignItems: 'center',
    justifyContent: 'center',
    borderWidth: MARK_BORDER,
    borderColor: colors.border.control,
    backgroundColor: colors.background.surface,
    outlineColor: colors.border.focus,
    outlineOffset: FOCUS_RING_WIDTH,
    variants: {
      shape: {
        box: { borderRadius: metrics.borderRadius.xs + MARK_BORDER },
        circle: { borderRadius: metrics.borderRadius.full },
      },
      active: { true: { borderColor: colors.text.secondary } },
      on: { true: { borderColor: colors.brand.primary, backgroundColor: colors.brand.primary } },
      invalid: { true: { borderColor: colors.state.error } },
    },
    compoundVariants: [
      {
        on: true,
        active: true,
        styles: { borderColor: colors.brand.hover, backgroundColor: colors.brand.hover },
      },
    ],
  },
  dot: {
    ...square(metrics.spacing.sm),
    borderRadius: metrics.borderRadius.full,
    backgroundColor: colors.text.onBrand,
  },
}));
