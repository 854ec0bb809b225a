import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH, FOCUS_RING_WIDTH } from '../theme/scales';

const INDICATOR = 2;

export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, spacingV, borderRadius } }) => ({
    // Tabs that don't fit wrap, so that none is out of sight with large text.
    list: {
      flexDirection: 'row',
      flexWrap: 'wrap',
      borderBottomWidth: BORDER_WIDTH,
      borderColor: colors.border.subtle,
    },
    tab: {
      maxWidth: '100%',
      flexDirection: 'row',
      alignItems: 'center',
      justifyContent: 'center',
      gap: spacing.sm,
      paddingHorizontal: spacing.md,
      paddingVertical: spacingV.sm,
      borderTopLeftRadius: borderRadius.sm,
      borderTopRightRadius: borderRadius.sm,
      variants: { fullWidth: { true: { flexGrow: 1 } } },
    },
    hovered: { backgroundColor: colors.background.hover },
    pressed: { backgroundColor: colors.background.pressed },
    label: { flexShrink: 1 },
    indicator: {
      position: 'absolute',
      start: 0,
      end: 0,
      bottom: -BORDER_WIDTH,
      height: INDICATOR,
      backgroundColor: colors.brand.primary,
    },
    panel: {
      flexGrow: 1,
      flexShrink: 1,
      marginTop: spacingV.lg,
      borderRadius: borderRadius.xs,
      outlineColor: colors.border.focus,
      outlineOffset: FOCUS_RING_WIDTH,
    },
  }),
);
