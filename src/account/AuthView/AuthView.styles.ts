import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  page: { gap: spacing.xl },
  logo: { alignItems: 'center' },
  card: { gap: spacing.xl, padding: { xs: spacing.xl, sm: spacing.xxl } },
  heading: { gap: spacing.xs },
  form: { gap: spacing.lg },
  row: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'center',
    columnGap: spacing.xs,
  },
}));
