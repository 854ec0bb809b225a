import { DynamicStyleSheet } from 'keelson/style';

import { BORDER_WIDTH, CONTROL_HEIGHT } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, fonts, metrics: { spacing, spacingV } }) => ({
    row: { flexDirection: 'row', alignItems: 'center' },
    icon: { marginStart: spacing.md },
    input: {
      flexGrow: 1,
      flexShrink: 1,
      flexBasis: 0,
      minWidth: 0,
      // Over the frame's border, so that the input itself is a full touch target.
      marginVertical: -BORDER_WIDTH,
      paddingHorizontal: spacing.md,
      paddingVertical: spacingV.sm,
      color: colors.text.primary,
      // Safari on a phone zooms the page for anything smaller.
      fontSize: fonts.size.md,
      ...(fonts.family.body && { fontFamily: fonts.family.body }),
      textAlign: 'start',
      variants: {
        size: {
          md: { minHeight: CONTROL_HEIGHT.md },
          lg: { minHeight: CONTROL_HEIGHT.lg },
        },
        afterIcon: { true: { paddingStart: spacing.sm } },
        multiline: { true: { paddingVertical: spacingV.md, textAlignVertical: 'top' } },
      },
    },
    placeholder: { color: colors.text.muted },
    trailing: { flexDirection: 'row', alignItems: 'center', marginVertical: -BORDER_WIDTH },
  }),
);
