import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ colors, metrics: { spacing, spacingV } }) => ({
  screen: { flex: 1, backgroundColor: colors.background.app },
  page: {
    flexGrow: 1,
    alignItems: 'center',
    variants: {
      scroll: { true: {}, false: { flexShrink: 1, flexBasis: 0 } },
      padded: {
        true: {
          paddingHorizontal: { xs: spacing.lg, md: spacing.xxl },
          paddingTop: { xs: spacingV.xl, md: spacingV.xxl },
        },
      },
    },
    // A list runs to the bottom edge, and pads its own end.
    compoundVariants: [
      {
        scroll: true,
        padded: true,
        styles: { paddingBottom: { xs: spacingV.xl, md: spacingV.xxl } },
      },
    ],
  },
  content: {
    width: '100%',
    flexGrow: 1,
    gap: spacingV.xl,
    variants: {
      scroll: { true: {}, false: { flexShrink: 1, flexBasis: 0 } },
      width: { narrow: { maxWidth: 400 }, readable: { maxWidth: 720 }, wide: { maxWidth: 1120 } },
      centered: { true: { justifyContent: 'center' } },
    },
  },
}));

export const useSafeAreaStyles = DynamicStyleSheet.create((_theme, { insets }) => ({
  top: { paddingTop: insets.top },
  bottom: { paddingBottom: insets.bottom },
  left: { paddingLeft: insets.left },
  right: { paddingRight: insets.right },
}));
