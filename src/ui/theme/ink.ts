import type { KitTheme } from './KitTheme';

/** The colour of text or of an icon. */
export type InkTone = keyof KitTheme['colors']['text'] | 'success' | 'warning' | 'error' | 'info';

export function textColors({ colors }: KitTheme): Record<InkTone, string> {
  const { success, warning, error, info } = colors.state;
  return { ...colors.text, success, warning, error, info };
}

export function iconColors(theme: KitTheme): Record<InkTone, string> {
  return { ...textColors(theme), ...theme.colors.icon };
}

/** A `tone` variant table that sets `color`. */
export function colorVariants(colors: Record<InkTone, string>) {
  const entries = Object.entries(colors).map(([tone, color]) => [tone, { color }]);
  return Object.fromEntries(entries) as Record<InkTone, { color: string }>;
}
