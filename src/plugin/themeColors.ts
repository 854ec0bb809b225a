import type { Themes, Tree } from './loadThemes.ts';
import { parseColor } from './parseColor.ts';
import { refuse } from './refuse.ts';
import { Dynamic, SYSTEM_COLOR } from './standIns.ts';

const SCHEMES = {
  light: 'light',
  dark: 'dark',
  highContrastLight: 'light',
  highContrastDark: 'dark',
} as const;

export type Appearance = keyof typeof SCHEMES;

export interface ThemeColor {
  /** Such as `text.onBrand`. */
  path: string;
  /** Such as `keelson_text_on_brand`, on both platforms. */
  name: string;
  /** `RRGGBBAA` in each appearance. */
  values: Record<Appearance, string>;
}

const colorsOf = (theme: Tree) => (theme.colors ?? theme) as Tree;

function leavesOf(tree: unknown, keys: string[] = []): [string[], unknown][] {
  if (!tree || typeof tree !== 'object' || tree instanceof Dynamic) return [[keys, tree]];
  return Object.entries(tree).flatMap(([key, value]) => leavesOf(value, [...keys, key]));
}

const valueAt = (theme: Tree, keys: string[]) =>
  keys.reduce<unknown>((tree, key) => (tree as Tree | undefined)?.[key], colorsOf(theme));

function choose(value: unknown, theme: Tree, appearance: Appearance): unknown {
  if (!(value instanceof Dynamic)) return value;
  const by = value.input as Tree;
  const chosen = by[appearance] ?? by[SCHEMES[appearance]] ?? value.input;
  const found = typeof chosen === 'string' ? valueAt(theme, chosen.split('.')) : undefined;
  return choose(found ?? chosen, theme, appearance);
}

/** The theme that the app shows in this appearance, or the next that has the colour. */
function valueIn(themes: Themes, keys: string[], appearance: Appearance): unknown {
  const candidates = [themes[appearance], themes[SCHEMES[appearance]], themes.light];
  const theme = candidates.find((one) => one && valueAt(one, keys) != null) ?? themes.light;
  return choose(valueAt(theme, keys), theme, appearance);
}

function colorAt(themes: Themes, keys: string[]): ThemeColor | undefined {
  const path = keys.join('.');
  const values: Partial<ThemeColor['values']> = {};
  for (const appearance of Object.keys(SCHEMES) as Appearance[]) {
    const value = valueIn(themes, keys, appearance);
    if (value === SYSTEM_COLOR) return undefined;
    values[appearance] = typeof value === 'string' ? parseColor(value) : undefined;
    if (values[appearance]) continue;
    // Fonts, sizes and gradients live in themes too.
    const meantAsColor = /^\s*(#|(rgb|hsl|hwb|oklch|oklab|lab|lch)a?\()/i.test(String(value));
    if (appearance === 'light' && !meantAsColor) return undefined;
    refuse(
      `"${path}" is ${JSON.stringify(value)} in ${appearance}, which React Native can't read as ` +
        'a colour. Use hex, rgb(), hsl(), hwb() or a colour name.',
    );
  }
  const words = path.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/\W+/g, '_');
  return { path, name: `keelson_${words.toLowerCase()}`, values: values as ThemeColor['values'] };
}

/** Every literal colour of the light theme, with its value in the four appearances. */
export function themeColors(themes: Themes): ThemeColor[] {
  const colors = leavesOf(colorsOf(themes.light)).flatMap(([keys]) => colorAt(themes, keys) ?? []);
  for (const color of colors) {
    const twin = colors.find((other) => other !== color && other.name === color.name);
    if (twin) refuse(`"${color.path}" and "${twin.path}" would both be ${color.name}. Rename one.`);
  }
  return colors;
}
