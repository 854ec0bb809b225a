import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH } from '../theme/scales';

const SIDEBAR_WIDTH = 240;

/** Each responsive value is the bottom bar's at `xs` and the sidebar's from `md`. */
export const useStyles = DynamicStyleSheet.create(
  ({ colors, metrics: { spacing, spacingV } }, { insets }) => ({
    bar: {
      width: { xs: '100%', md: SIDEBAR_WIDTH + Math.max(insets.left, insets.right) },
      paddingTop: { xs: 0, md: insets.top },
      paddingBottom: insets.bottom,
      paddingStart: Math.max(insets.left, insets.right),
      paddingEnd: { xs: Math.max(insets.left, insets.right), md: 0 },
      borderTopWidth: { xs: BORDER_WIDTH, md: 0 },
      borderEndWidth: { xs: 0, md: BORDER_WIDTH },
      borderColor: colors.border.subtle,
      backgroundColor: colors.background.surface,
    },
    scroller: { flexGrow: { xs: 0, md: 1 } },
    content: { flexGrow: 1, padding: { xs: spacing.xs, md: spacing.md }, gap: spacingV.lg },
    items: { flexGrow: 1, flexDirection: { xs: 'row', md: 'column' }, gap: spacing.xxs },
    sidebarOnly: { display: { xs: 'none', md: 'flex' } },
  }),
);
