import { pinsFor } from '../appearance/pins';
import { scopeFor } from '../appearance/scope';
import type { AppearanceValues } from '../appearance/Appearance.types';
import { withReader } from '../facts/read';
import { chooseColor } from './chooseColor';
import type { CheckedChoices, ColorInput } from './Color.types';
import { fallbackOf } from './hostColor';

export function toLiteral(color: unknown): string {
  const fallback = fallbackOf(color);
  if (fallback === null) {
    throw new Error(
      `The system colour ${JSON.stringify(color)} has no literal value: only the platform knows ` +
        'it. Give PlatformColor a { fallback }, or use a theme colour.',
    );
  }
  return fallback ?? (color as string);
}

/**
 * A literal to animate or compute with, for the app's appearance or the one given. A system colour
 * gives its fallback, and throws if it has none.
 */
export function resolveColor<const Input extends ColorInput>(
  input: Input & NoInfer<CheckedChoices<Input>>,
  { colorScheme, contrast, theme }: Partial<AppearanceValues> = {},
): string {
  const pins = pinsFor({ colorScheme, contrast, theme });
  // What `useAppearance` returns is already settled: its scheme holds, even with no dark theme.
  if (colorScheme) pins.colorScheme = colorScheme;
  if (pins.colorScheme) pins.theme ??= 'system';
  return toLiteral(withReader(scopeFor(pins).readLive, () => chooseColor(input)));
}
