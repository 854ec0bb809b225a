import { useContext, useMemo, useSyncExternalStore } from 'react';

import { subscribe } from '../facts/changes';
import { currentBreakpoint, currentTheme } from '../facts/derived';
import { read, withReader } from '../facts/read';
import { currentAppearance } from './Appearance';
import type { AppearanceState } from './Appearance.types';
import { ScopeContext } from './scope';
import type { Breakpoint, ColorScheme, Theme } from './Theme.types';

/** Renders again when the result changes, which must be the same object for the same facts. */
export function useFacts<T>(compute: () => T): T {
  const scope = useContext(ScopeContext);
  return useSyncExternalStore(
    subscribe,
    () => withReader(scope.readLive, compute),
    () => withReader(scope.readStatic, compute),
  );
}

/** Runs the selector once a state, so that it may return a new object. */
function selecting<T>(selector: (appearance: AppearanceState) => T): () => T {
  const selected = new Map<AppearanceState, T>();
  return () => {
    const state = currentAppearance();
    if (!selected.has(state)) selected.set(state, selector(state));
    return selected.get(state) as T;
  };
}

/** The appearance at this place in the tree. With a selector, renders only when that part changes. */
export function useAppearance<T = AppearanceState>(
  selector?: (appearance: AppearanceState) => T,
): T {
  return useFacts(
    useMemo(() => (selector ? selecting(selector) : (currentAppearance as () => T)), [selector]),
  );
}

/** The theme in use, with its real values. */
export const useTheme = (): Theme => useFacts(currentTheme);

export const useColorScheme = (): ColorScheme => useFacts(() => read('colorScheme'));

/** The widest breakpoint that the window has reached. On a static page, the narrowest until hydrated. */
export const useBreakpoint = (): Breakpoint => useFacts(currentBreakpoint);

export interface ByAppearance<T> {
  light: T;
  dark: T;
  highContrastLight?: T;
  highContrastDark?: T;
}

export function keyForAppearance(values: ByAppearance<unknown>): keyof ByAppearance<unknown> {
  const scheme = read('colorScheme');
  const stronger = scheme === 'dark' ? 'highContrastDark' : 'highContrastLight';
  return values[stronger] !== undefined && read('contrast') === 'high' ? stronger : scheme;
}

/** Picks anything that differs by scheme, such as an image. */
export function useDynamicValue<T>(values: ByAppearance<T>): T {
  return values[useFacts(() => keyForAppearance(values))] as T;
}
