import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH, CONTROL_HEIGHT } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, spacingV, borderRadius } }) => ({
    accordion: {
      variants: {
        variant: {
          plain: {},
          outlined: {
            overflow: 'hidden',
            borderWidth: BORDER_WIDTH,
            borderColor: colors.border.subtle,
            borderRadius: borderRadius.lg,
            backgroundColor: colors.background.surface,
          },
        },
      },
    },
    divided: { borderTopWidth: BORDER_WIDTH, borderColor: colors.border.subtle },
    header: {
      minHeight: CONTROL_HEIGHT.lg,
      margin: spacing.xs,
      flexDirection: 'row',
      alignItems: 'center',
      gap: spacing.md,
      paddingHorizontal: spacing.md,
      paddingVertical: spacingV.sm,
      borderRadius: borderRadius.md,
    },
    hovered: { backgroundColor: colors.background.hover },
    pressed: { backgroundColor: colors.background.pressed },
    label: { flex: 1 },
    turned: { transform: [{ rotate: '180deg' }] },
    panel: { paddingHorizontal: spacing.lg, paddingBottom: spacingV.lg },
  }),
);
