import { DynamicStyleSheet } from 'keelson/style';

import { CONTROL_HEIGHT, FOCUS_RING_WIDTH } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(({ colors, fonts, metrics }) => ({
  cells: {
    gap: metrics.spacing.sm,
    // Digits run left to right in every language.
    variants: {
      direction: { ltr: { flexDirection: 'row' }, rtl: { flexDirection: 'row-reverse' } },
    },
  },
  cell: { flex: 1, minHeight: CONTROL_HEIGHT.lg, alignItems: 'center', justifyContent: 'center' },
  caret: {
    height: fonts.size.xl,
    borderStartWidth: FOCUS_RING_WIDTH,
    borderColor: colors.border.focus,
  },
  // Invisible by colour, since iOS offers no Paste menu on a view with no opacity.
  input: {
    position: 'absolute',
    top: 0,
    start: 0,
    width: '100%',
    height: '100%',
    color: 'transparent',
    fontSize: fonts.size.md,
  },
}));
