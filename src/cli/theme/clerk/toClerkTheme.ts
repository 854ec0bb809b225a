import { formatHex, formatHex8, parse } from 'culori';

import { CommandError } from '../../CommandError.ts';

/** Each colour of Clerk's native views, and the token that it takes. */
const TOKENS = {
  primary: 'brand.primary',
  primaryForeground: 'text.onBrand',
  background: 'background.surface',
  foreground: 'text.primary',
  muted: 'background.muted',
  mutedForeground: 'text.secondary',
  input: 'background.surface',
  inputForeground: 'text.primary',
  secondaryButtonBackground: 'background.surface',
  secondaryButtonForeground: 'text.primary',
  danger: 'state.error',
  success: 'state.success',
  warning: 'state.warning',
  ring: 'border.focus',
  // Clerk thins these three itself, so they start from solid colours.
  neutral: 'text.primary',
  border: 'text.primary',
  shadow: 'shadow.strong',
};

function valueAt(themes: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown>)?.[key], themes);
}

function colorsOf(themes: unknown, scheme: string) {
  const entries = Object.entries(TOKENS).map(([name, token]) => {
    const path = `${scheme}.colors.${token}`;
    const value = valueAt(themes, path);
    const color = typeof value === 'string' ? parse(value.trim().toLowerCase()) : undefined;
    if (!color) {
      throw new CommandError(`themes.${path} must be a colour, not ${JSON.stringify(value)}.`);
    }
    const isSolid = name === 'shadow' || (color.alpha ?? 1) === 1;
    return [name, isSolid ? formatHex(color) : formatHex8(color)];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** The theme file of `@clerk/expo-native-components`, from an app's `themes`. */
export function toClerkTheme(themes: unknown) {
  const borderRadius = valueAt(themes, 'light.metrics.borderRadius.md');
  const fontFamily = valueAt(themes, 'light.fonts.family.body');
  return {
    colors: colorsOf(themes, 'light'),
    darkColors: valueAt(themes, 'dark') ? colorsOf(themes, 'dark') : undefined,
    design: {
      borderRadius: typeof borderRadius === 'number' ? borderRadius : undefined,
      fontFamily: typeof fontFamily === 'string' ? fontFamily : undefined,
    },
  };
}
