import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  search: { flexDirection: 'row', alignItems: 'center', gap: spacing.sm },
  searchBar: { flex: 1 },
  list: { flex: 1, marginBottom: { xs: spacing.lg, md: spacing.xxl } },
  inset: { padding: spacing.lg, gap: spacing.sm },
  trailing: { alignItems: 'flex-end', gap: spacing.xxs },
}));
