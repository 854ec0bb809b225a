import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, borderRadius } }) => ({
    stack: { gap: spacing.xl },
    group: { gap: spacing.md },
    words: { gap: spacing.xs },
    centered: { alignItems: 'center' },
    card: { padding: { xs: spacing.xl, sm: spacing.xxl } },
    row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', columnGap: spacing.xs },
    rowAction: { marginEnd: spacing.sm },
    middle: { justifyContent: 'center' },
    apart: { justifyContent: 'space-between' },
    well: {
      padding: spacing.lg,
      borderRadius: borderRadius.md,
      backgroundColor: colors.background.muted,
    },
  }),
);
