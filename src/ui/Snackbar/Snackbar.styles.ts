import { DynamicStyleSheet } from 'keelson/style';

import { elevation } from '../theme/elevation';
import { BORDER_WIDTH, CONTROL_HEIGHT } from '../theme/scales';

const MAX_WIDTH = 440;

export const useStyles = DynamicStyleSheet.create((theme) => {
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    bar: {
      width: '100%',
      maxWidth: MAX_WIDTH,
      minHeight: CONTROL_HEIGHT.lg,
      flexDirection: 'row',
      alignItems: 'center',
      paddingStart: spacing.lg,
      paddingEnd: spacing.xs,
      borderRadius: borderRadius.lg,
      borderWidth: BORDER_WIDTH,
      borderColor: 'transparent',
      backgroundColor: theme.colors.background.inverse,
      boxShadow: elevation(theme).floating,
    },
    icon: { marginEnd: spacing.md },
    message: { flex: 1, paddingVertical: spacingV.md },
    button: {
      maxWidth: '40%',
      alignItems: 'center',
      justifyContent: 'center',
      paddingHorizontal: spacing.md,
      borderRadius: borderRadius.md,
      outlineColor: theme.colors.text.inverse,
    },
    action: { textDecorationLine: 'underline' },
    hovered: { opacity: 0.85 },
    pressed: { opacity: 0.7 },
  };
});
