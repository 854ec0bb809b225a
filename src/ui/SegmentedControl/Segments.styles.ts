import { DynamicStyleSheet } from 'keelson/style';

import { elevation } from '../theme/elevation';
import { BORDER_WIDTH, TOUCH_TARGET } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create((theme) => {
  const { background, border } = theme.colors;
  const { spacing, spacingV, borderRadius } = theme.metrics;
  return {
    track: {
      flexDirection: 'row',
      flexWrap: 'wrap',
      paddingHorizontal: spacing.xxs,
      borderRadius: borderRadius.md + spacing.xxs,
      backgroundColor: background.muted,
    },
    // The gap around the thumb is inside the target, which so fills the track's height.
    segment: {
      flexGrow: 1,
      // Equal shares, but never narrower than a word.
      flexBasis: 0,
      minWidth: 'auto',
      maxWidth: '100%',
      paddingHorizontal: spacing.xxs,
      paddingVertical: spacingV.xs,
    },
    face: {
      minWidth: TOUCH_TARGET - 2 * spacing.xxs,
      flexGrow: 1,
      gap: spacing.xs + spacing.xxs,
      paddingHorizontal: spacing.sm,
      paddingVertical: spacingV.xs,
      borderRadius: borderRadius.sm,
      outlineOffset: BORDER_WIDTH,
    },
    selected: {
      backgroundColor: background.elevated,
      borderColor: border.control,
      boxShadow: elevation(theme).resting,
    },
    hovered: { backgroundColor: background.pressed },
    label: { flexShrink: 1 },
  };
});
