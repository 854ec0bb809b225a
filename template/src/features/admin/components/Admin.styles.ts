import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  directory: { gap: spacing.lg },
  search: { flexDirection: 'row', alignItems: 'center', gap: spacing.sm },
  fill: { flex: 1 },
  row: { flexDirection: 'row', alignItems: 'center', gap: spacing.md, padding: spacing.lg },
  summary: {
    flex: 1,
    flexDirection: { xs: 'column', lg: 'row' },
    alignItems: { xs: 'stretch', lg: 'center' },
    gap: spacing.sm,
  },
  words: { flexGrow: 1, flexShrink: 1 },
  badges: { flexDirection: 'row', flexWrap: 'wrap', gap: spacing.xs },
  placeholder: { flex: 1, gap: spacing.sm },
  more: { alignSelf: 'center' },
}));
