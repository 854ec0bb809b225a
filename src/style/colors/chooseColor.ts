import { keyForAppearance, type ByAppearance } from '../appearance/hooks';
import { checkColorText } from '../checks/checkColorText';
import { currentTheme } from '../facts/derived';
import { LAZY } from '../sheets/resolveStyle';

type Tree = Record<string, unknown> | undefined;

/** A theme's own colours may be dynamic, and it is that theme that their paths refer to. */
export type GetTheme = () => object;

export const isLiteral = (text: string) => /^#|\(/.test(text);

function colorAt(text: string, getTheme: GetTheme): unknown {
  if (isLiteral(text)) return text;
  const theme = getTheme() as NonNullable<Tree>;
  const colors = (theme.colors ?? theme) as NonNullable<Tree>;
  const found = text.split('.').reduce<unknown>((tree, key) => (tree as Tree)?.[key], colors);
  if (process.env.NODE_ENV !== 'production') checkColorText(text, found, colors);
  if (found == null) return text;
  return typeof found === 'object' ? chooseColor(found, getTheme) : found;
}

/** The literal or platform colour that an input comes to for the current facts. */
export function chooseColor(input: unknown, getTheme: GetTheme = currentTheme): unknown {
  if (typeof input === 'string') return colorAt(input, getTheme);
  if (!input || typeof input !== 'object') return input;
  if (LAZY in input) return (input[LAZY] as (getTheme: GetTheme) => unknown)(getTheme);
  if (!('light' in input)) return input;
  const choices = input as ByAppearance<unknown>;
  return chooseColor(choices[keyForAppearance(choices)], getTheme);
}
