import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  stack: { gap: spacing.xl },
  row: {
    flexDirection: { xs: 'column', sm: 'row' },
    alignItems: { xs: 'stretch', sm: 'center' },
    justifyContent: 'space-between',
    gap: spacing.md,
  },
  identity: { flexDirection: 'row', alignItems: 'center', flexShrink: 1, gap: spacing.md },
  words: { flexShrink: 1, gap: spacing.xxs },
}));
