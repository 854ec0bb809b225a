import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(
  ({ colors, fonts, metrics: { spacing, spacingV, borderRadius } }) => ({
    link: {
      flexGrow: { xs: 1, md: 0 },
      flexShrink: { xs: 1, md: 0 },
      flexBasis: { xs: 0, md: 'auto' },
      flexDirection: { xs: 'column', md: 'row' },
      alignItems: 'center',
      gap: { xs: spacingV.xxs, md: spacing.md },
      paddingHorizontal: { xs: spacing.xxs, md: spacing.md },
      paddingVertical: spacingV.xs + spacingV.xxs,
      borderRadius: borderRadius.md,
      variants: { current: { true: { backgroundColor: colors.brand.subtle } } },
    },
    hovered: { backgroundColor: colors.background.hover },
    pressed: { backgroundColor: colors.background.pressed },
    label: {
      flexGrow: { xs: 0, md: 1 },
      flexShrink: 1,
      maxWidth: '100%',
      fontSize: { xs: fonts.size.xs, md: fonts.size.sm },
    },
    badge: {
      position: { xs: 'absolute', md: 'static' },
      top: 0,
      start: '50%',
      marginStart: { xs: spacing.xs + spacing.xxs, md: 0 },
      minWidth: spacing.lg + spacing.xxs,
      paddingHorizontal: spacing.xs,
      borderRadius: borderRadius.full,
      backgroundColor: colors.brand.primary,
    },
  }),
);
