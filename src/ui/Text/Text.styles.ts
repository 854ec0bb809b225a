import { DynamicStyleSheet } from 'keelson/style';

import { colorVariants, textColors } from '../theme/ink';

function type(fontFamily: string | undefined, fontSize: number, leading: number) {
  return {
    ...(fontFamily && { fontFamily }),
    fontSize,
    lineHeight: Math.round(fontSize * leading),
  };
}

export const useStyles = DynamicStyleSheet.create((theme) => {
  const { family, size } = theme.fonts;
  return {
    text: {
      variants: {
        variant: {
          display: {
            ...type(family.heading, size.display, 1.22),
            fontWeight: '700',
            letterSpacing: -0.7,
          },
          title: {
            ...type(family.heading, size.xxl, 1.28),
            fontWeight: '700',
            letterSpacing: -0.5,
          },
          heading: {
            ...type(family.heading, size.xl, 1.36),
            fontWeight: '600',
            letterSpacing: -0.3,
          },
          subheading: { ...type(family.heading, size.lg, 1.44), fontWeight: '600' },
          body: { ...type(family.body, size.md, 1.5), fontWeight: '400' },
          label: { ...type(family.body, size.sm, 1.43), fontWeight: '500' },
          caption: { ...type(family.body, size.xs, 1.5), fontWeight: '400' },
        },
        tone: colorVariants(textColors(theme)),
        // Arabic letters join, and any tracking breaks the joins.
        direction: { ltr: {}, rtl: { letterSpacing: 0 } },
        align: {
          start: { textAlign: 'start' },
          center: { textAlign: 'center' },
          end: { textAlign: 'end' },
        },
      },
    },
    weight: {
      variants: {
        weight: {
          regular: { fontWeight: '400' },
          medium: { fontWeight: '500' },
          semibold: { fontWeight: '600' },
          bold: { fontWeight: '700' },
        },
      },
    },
  };
});
