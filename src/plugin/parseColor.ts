import { createRequire } from 'node:module';

// React Native's own parser, so that whatever is a colour in the app is the same colour here.
const reactNative = createRequire(import.meta.url).resolve('react-native/package.json');
const normalize = createRequire(reactNative)('@react-native/normalize-colors') as (
  text: string,
) => number | null;

/** A colour as eight hex digits, `RRGGBBAA`, or `undefined` for text that is no colour. */
export function parseColor(text: string): string | undefined {
  return normalize(text.trim().toLowerCase())?.toString(16).toUpperCase().padStart(8, '0');
}
