import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH, DISABLED_OPACITY } from '../theme/scales';

/** The outline of anything that is typed in or picked from, in each of its states. */
export const useFrameStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  frame: {
    borderWidth: BORDER_WIDTH,
    borderRadius: metrics.borderRadius.md,
    backgroundColor: colors.background.surface,
    borderColor: colors.border.control,
    outlineColor: colors.border.focus,
    variants: {
      state: {
        idle: {},
        hovered: { borderColor: colors.text.secondary },
        // An outline thickens the border without moving anything, and survives forced colours.
        focused: {
          borderColor: colors.border.focus,
          outlineStyle: 'solid',
          outlineWidth: BORDER_WIDTH,
        },
        disabled: { backgroundColor: colors.background.muted, opacity: DISABLED_OPACITY },
      },
      invalid: { true: { borderColor: colors.state.error, outlineColor: colors.state.error } },
    },
  },
}));
