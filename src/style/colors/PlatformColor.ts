import type { OpaqueColorValue } from 'react-native';

import { hostColor } from './hostColor';

/** The first of these system colours that the platform knows, or else the fallback. */
export function PlatformColor(
  ...args: [name: string, ...names: string[]] | [...names: string[], options: { fallback: string }]
): OpaqueColorValue {
  const all: (string | { fallback: string })[] = args;
  const names = all.filter((arg) => typeof arg === 'string');
  const fallback = all.find((arg) => typeof arg === 'object')?.fallback;
  const color = hostColor(names, fallback) ?? fallback;
  if (process.env.NODE_ENV !== 'production' && color === undefined) {
    // Not an error: code that picks by platform builds the other platforms' colours too.
    console.warn(
      `PlatformColor: this platform knows none of ${JSON.stringify(names)}, so the colour is ` +
        'transparent. Add one of its names, or { fallback }.',
    );
  }
  return (color ?? 'transparent') as OpaqueColorValue;
}
