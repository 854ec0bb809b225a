import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH } from '../theme/scales';
import { tintVariants } from '../theme/tint';

export const useStyles = DynamicStyleSheet.create((theme) => {
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    alert: {
      flexDirection: 'row',
      gap: spacing.md,
      paddingHorizontal: spacing.lg,
      paddingVertical: spacingV.md,
      borderRadius: borderRadius.md,
      borderWidth: BORDER_WIDTH,
      borderColor: 'transparent',
      variants: { tone: tintVariants(theme) },
    },
    body: { flex: 1, gap: spacingV.xs },
    words: { gap: spacingV.xxs },
    // The button's target is taller than its face.
    action: { marginBottom: -spacingV.xs },
  };
});
