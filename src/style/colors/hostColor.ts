import { Platform, PlatformColor } from 'react-native';

import { read } from '../facts/read';
import { LAZY } from '../sheets/resolveStyle';

/** A system colour from the names that could be this platform's, which tries them in order. */
export function hostColor(allNames: string[], fallback: string | undefined): unknown {
  const isAndroid = Platform.OS === 'android';
  const names = allNames.filter((name) => /^[?@]/.test(name) === isAndroid);
  if (!names.length) return undefined;
  const options = fallback === undefined ? [] : [{ fallback }];
  if (!isAndroid) return PlatformColor(...names, ...options);

  // Android looks a colour up only when the prop changes. Repeating a name changes nothing else.
  function forScheme(): object {
    const repeated = read('colorScheme') === 'dark' ? names.slice(-1) : [];
    return PlatformColor(...names, ...repeated, ...options) as unknown as object;
  }
  return Object.defineProperty(forScheme(), LAZY, { value: forScheme });
}

/** A system colour's fallback, `null` if it has none, or `undefined` for any other colour. */
export function fallbackOf(color: unknown): string | null | undefined {
  if (!color || typeof color !== 'object') return undefined;
  return (color as { fallback?: string }).fallback ?? null;
}
