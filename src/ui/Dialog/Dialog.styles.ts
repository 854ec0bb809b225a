import { DynamicStyleSheet } from 'keelson/style';

import { elevation } from '../theme/elevation';
import { BORDER_WIDTH, TOUCH_TARGET } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create((theme, { insets }) => {
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    window: {
      flex: 1,
      alignItems: 'center',
      justifyContent: 'center',
      marginTop: insets.top,
      marginBottom: insets.bottom,
      padding: spacing.lg,
      pointerEvents: 'box-none',
    },
    panel: {
      width: '100%',
      flexShrink: 1,
      borderRadius: borderRadius.xl,
      borderWidth: BORDER_WIDTH,
      borderColor: theme.colors.border.subtle,
      backgroundColor: theme.colors.background.elevated,
      boxShadow: elevation(theme).floating,
      variants: { size: { sm: { maxWidth: 400 }, md: { maxWidth: 480 }, lg: { maxWidth: 640 } } },
    },
    scroller: { flexGrow: 0, borderRadius: borderRadius.xl },
    content: { padding: spacing.xl, gap: spacingV.lg },
    words: { gap: spacingV.sm },
    title: { variants: { closable: { true: { paddingEnd: TOUCH_TARGET - spacing.sm } } } },
    actions: {
      flexDirection: 'row',
      flexWrap: 'wrap',
      justifyContent: 'flex-end',
      gap: spacing.sm,
      marginTop: spacingV.sm,
    },
    close: { position: 'absolute', top: spacing.lg - spacing.xxs, end: spacing.md },
  };
});
