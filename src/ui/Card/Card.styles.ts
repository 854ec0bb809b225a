import { DynamicStyleSheet } from 'keelson/style';

import { elevation } from '../theme/elevation';
import { BORDER_WIDTH } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create((theme) => {
  const { background, border } = theme.colors;
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    card: {
      borderRadius: borderRadius.lg,
      borderWidth: BORDER_WIDTH,
      borderColor: border.subtle,
      variants: {
        variant: {
          outlined: { backgroundColor: background.surface },
          elevated: { backgroundColor: background.elevated, boxShadow: elevation(theme).raised },
          filled: { backgroundColor: background.muted, borderColor: 'transparent' },
        },
        padding: {
          // Rows that reach the edge keep the card's corners when they are hovered.
          none: { overflow: 'hidden' },
          sm: { padding: spacing.md, gap: spacingV.sm },
          md: { padding: spacing.lg, gap: spacingV.md },
          lg: { padding: spacing.xl, gap: spacingV.lg },
        },
      },
    },
    hovered: { backgroundColor: background.hover },
    pressed: { backgroundColor: background.pressed },
  };
});
