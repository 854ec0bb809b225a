import type { ColorValue } from 'react-native';

import { readLive, withReader } from '../facts/read';
import { chooseColor } from './chooseColor';
import type { CheckedChoices, ColorInput, PathsOf } from './Color.types';

type Tree = Record<string, unknown>;

interface ThemeColors<T> {
  (path: PathsOf<T, string>): string;
  <const Input extends ColorInput<PathsOf<T>>>(
    input: Input & NoInfer<CheckedChoices<Input, PathsOf<T>>>,
  ): ColorValue;
  /** The same for this theme with another laid over it. Neither is changed. */
  merge<Extra extends object>(extra: Extra): ThemeColors<T & Extra>;
}

/** Groups merge. A colour, which may be an object too, is replaced whole. */
function isGroup(value: unknown): value is Tree {
  if (!value || value.constructor !== Object) return false;
  const isNative = ['semantic', 'dynamic', 'resource_paths'].some((key) => key in (value as Tree));
  return !isNative && !Object.getOwnPropertySymbols(value).length;
}

function merged(base: unknown, extra: unknown): unknown {
  if (!isGroup(base) || !isGroup(extra)) return extra ?? base;
  const changes = Object.keys(extra).map((key) => [key, merged(base[key], extra[key])]);
  return { ...base, ...Object.fromEntries(changes) };
}

/** Looks colours up outside React: paths in this theme, `{ light, dark }` by the app's appearance. */
export function withDynamicColor<T extends object>(theme: T): ThemeColors<T> {
  const getColor = (input: unknown) => withReader(readLive, () => chooseColor(input, () => theme));
  const merge = (extra: object) => withDynamicColor(merged(theme, extra) as object);
  return Object.assign(getColor, { merge }) as unknown as ThemeColors<T>;
}
