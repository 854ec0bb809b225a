import { processColor } from 'react-native';

import { LAZY } from '../sheets/resolveStyle';
import { unknownName } from './unknownName';

function isColor(value: unknown): boolean {
  if (!value || typeof value !== 'object') return typeof value === 'string';
  const keys = ['semantic', 'dynamic', 'resource_paths', 'windowsbrush', LAZY];
  return keys.some((key) => key in value);
}

function pathsIn(tree: unknown, prefix = ''): string[] {
  if (!tree || typeof tree !== 'object') return [];
  return Object.entries(tree).flatMap(([key, value]) =>
    isColor(value) ? [prefix + key] : pathsIn(value, `${prefix}${key}.`),
  );
}

/** Text must be a path to a colour of the theme, or a colour's name. */
export function checkColorText(text: string, found: unknown, colors: object): void {
  if (isColor(found)) return;
  if (found == null && (/^currentcolor$/i.test(text) || processColor(text) != null)) return;
  throw unknownName('theme path', text, pathsIn(colors));
}

export function checkColorInput(input: unknown): void {
  if (isColor(input)) return;
  const { light, dark } = (input ?? {}) as Record<string, unknown>;
  if (light == null || dark == null) {
    throw new Error(
      `DynamicColor was given ${JSON.stringify(input)}. Pass a theme path or { light, dark }.`,
    );
  }
}
