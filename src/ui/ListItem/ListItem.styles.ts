import { DynamicStyleSheet } from 'keelson/style';

import { CONTROL_HEIGHT } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, spacingV, borderRadius } }) => ({
    row: {
      minHeight: CONTROL_HEIGHT.lg,
      flexDirection: 'row',
      alignItems: 'center',
      gap: spacing.md,
      paddingHorizontal: spacing.lg,
      paddingVertical: spacingV.md,
    },
    hovered: { backgroundColor: colors.background.hover },
    pressed: { backgroundColor: colors.background.pressed },
    tile: {
      padding: spacing.sm + spacing.xxs,
      borderRadius: borderRadius.md,
      backgroundColor: colors.background.muted,
    },
    fill: { flex: 1 },
    trailing: { maxWidth: '50%' },
    withAccessory: { flexDirection: 'row', alignItems: 'center' },
    accessory: { paddingHorizontal: spacing.sm },
  }),
);
