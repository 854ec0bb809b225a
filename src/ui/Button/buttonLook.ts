import { DynamicStyleSheet } from 'keelson/style';

import { elevation } from '../theme/elevation';
import type { InkTone } from '../theme/ink';
import { withOpacity } from '../theme/withOpacity';
import type { ButtonVariant } from './Button.types';

export const BUTTON_INK = {
  primary: 'onBrand',
  secondary: 'primary',
  ghost: 'primary',
  danger: 'onState',
} satisfies Record<ButtonVariant, InkTone>;

/** The colours of each variant, which `Button` and `IconButton` share. */
export const useButtonLook = DynamicStyleSheet.create((theme) => {
  const { background, border, brand, state, text } = theme.colors;
  const boxShadow = elevation(theme).resting;
  // The theme has one error fill. A veil of the text colour moves it away from its label.
  const veil = (opacity: number) => `inset 0 0 0 100px ${withOpacity(text.primary, opacity)}`;
  return {
    face: {
      variants: {
        variant: {
          primary: { backgroundColor: brand.primary, boxShadow },
          secondary: { backgroundColor: background.surface, borderColor: border.subtle, boxShadow },
          ghost: {},
          danger: { backgroundColor: state.error, boxShadow },
        },
      },
    },
    hovered: {
      variants: {
        variant: {
          primary: { backgroundColor: brand.hover },
          secondary: { backgroundColor: background.hover },
          ghost: { backgroundColor: background.hover },
          danger: { boxShadow: veil(0.12) },
        },
      },
    },
    pressed: {
      variants: {
        variant: {
          primary: { backgroundColor: brand.pressed },
          secondary: { backgroundColor: background.pressed },
          ghost: { backgroundColor: background.pressed },
          danger: { boxShadow: veil(0.24) },
        },
      },
    },
  };
});
