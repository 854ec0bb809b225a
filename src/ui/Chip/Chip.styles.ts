import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH, CONTROL_HEIGHT, DISABLED_OPACITY, TOUCH_TARGET } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, spacingV, borderRadius } }) => ({
    root: {
      alignSelf: 'flex-start',
      maxWidth: '100%',
      minHeight: TOUCH_TARGET,
      justifyContent: 'center',
    },
    face: {
      flexDirection: 'row',
      alignItems: 'center',
      gap: spacing.xs + spacing.xxs,
      paddingStart: spacing.md,
      paddingEnd: spacing.md,
      paddingVertical: spacingV.xs,
      borderRadius: borderRadius.full,
      borderWidth: BORDER_WIDTH,
      borderColor: colors.border.subtle,
      backgroundColor: colors.background.surface,
      variants: {
        size: {
          sm: { minHeight: CONTROL_HEIGHT.sm - spacingV.xs },
          md: { minHeight: CONTROL_HEIGHT.sm + spacingV.xs },
          lg: { minHeight: CONTROL_HEIGHT.md },
        },
        selected: {
          true: { backgroundColor: colors.brand.subtle, borderColor: colors.border.focus },
        },
        removable: { true: { paddingEnd: TOUCH_TARGET - spacing.xs } },
      },
    },
    hovered: {
      variants: {
        selected: {
          true: { borderColor: colors.text.brand },
          false: { backgroundColor: colors.background.hover },
        },
      },
    },
    pressed: {
      variants: { selected: { true: {}, false: { backgroundColor: colors.background.pressed } } },
    },
    dimmed: { opacity: DISABLED_OPACITY },
    label: { flexShrink: 1 },
    remove: { position: 'absolute', top: 0, bottom: 0, end: 0, alignItems: 'center' },
    removeFace: { padding: spacing.xs, borderRadius: borderRadius.full },
    removeHovered: { backgroundColor: colors.background.pressed },
  }),
);
