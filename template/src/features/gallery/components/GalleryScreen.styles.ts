import { DynamicStyleSheet } from 'keelson/style';

const SIDEBAR_WIDTH = 240;
const READABLE_WIDTH = 760;

export const useStyles = DynamicStyleSheet.create(({ colors, metrics: { spacing } }) => ({
  screen: { flexDirection: 'row', gap: 0, maxWidth: '100%' },
  sidebar: {
    display: { xs: 'none', lg: 'flex' },
    flexGrow: 0,
    width: SIDEBAR_WIDTH,
    borderEndWidth: 1,
    borderColor: colors.border.subtle,
    backgroundColor: colors.background.surface,
  },
  sidebarContent: { padding: spacing.md, gap: spacing.lg },
  shortcuts: { display: { xs: 'flex', lg: 'none' } },
  scroller: { flex: 1 },
  page: {
    width: '100%',
    maxWidth: READABLE_WIDTH,
    alignSelf: 'center',
    padding: { xs: spacing.lg, md: spacing.xxl },
    gap: spacing.xl,
  },
  titles: { gap: spacing.xs },
  section: { gap: spacing.xl, paddingTop: spacing.xl, outlineWidth: 0, outlineStyle: 'solid' },
}));
