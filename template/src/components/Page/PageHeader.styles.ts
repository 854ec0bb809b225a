import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  header: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: spacing.md },
  // Sized by its text, so that the actions move to a row of their own before the title breaks.
  lead: { flexDirection: 'row', alignItems: 'center', flexGrow: 1, flexShrink: 1, gap: spacing.xs },
  titles: { flexShrink: 1, gap: spacing.xs },
}));
