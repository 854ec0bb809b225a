import { DynamicStyleSheet } from 'keelson/style';

import { CONTROL_HEIGHT } from '../theme/scales';

export const useStyles = DynamicStyleSheet.create(
  ({ metrics: { spacing, spacingV, borderRadius } }) => ({
    target: {
      maxWidth: '100%',
      variants: {
        fullWidth: { true: { alignSelf: 'stretch' }, false: { alignSelf: 'flex-start' } },
      },
    },
    face: {
      paddingVertical: spacingV.xs,
      variants: {
        size: {
          sm: {
            minHeight: CONTROL_HEIGHT.sm,
            paddingHorizontal: spacing.md,
            borderRadius: borderRadius.sm,
          },
          md: {
            minHeight: CONTROL_HEIGHT.md,
            paddingHorizontal: spacing.lg,
            borderRadius: borderRadius.md,
          },
          lg: {
            minHeight: CONTROL_HEIGHT.lg,
            paddingHorizontal: spacing.xl,
            borderRadius: borderRadius.md,
          },
        },
      },
    },
    content: {
      flexShrink: 1,
      alignItems: 'center',
      gap: spacing.sm,
      variants: {
        iconPosition: { start: { flexDirection: 'row' }, end: { flexDirection: 'row-reverse' } },
        loading: { true: { opacity: 0 } },
      },
    },
    label: { flexShrink: 1 },
    spinner: { position: 'absolute' },
  }),
);
