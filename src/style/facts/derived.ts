import type { Breakpoint, Theme, ThemeName } from '../appearance/Theme.types';
import { read } from './read';

export function themeName(): ThemeName {
  const { themes } = read('config');
  const chosen = read('theme');
  if (themes[chosen]) return chosen;
  const isDark = themes.dark && read('colorScheme') === 'dark';
  const stronger = isDark ? 'highContrastDark' : 'highContrastLight';
  if (themes[stronger] && read('contrast') === 'high') return stronger;
  return isDark ? 'dark' : 'light';
}

export const currentTheme = () => read('config').themes[themeName()] as Theme;

export const isAtLeast = (side: 'w' | 'h', size: number): boolean =>
  size <= 0 || read(`${side}${size}`);

/** The widest of these breakpoints that the window has reached. */
export function widestReached(names: string[]): string | undefined {
  const widths: Record<string, number> = read('config').breakpoints;
  const widthOf = (name: string) => widths[name] as number;
  return names
    .sort((a, b) => widthOf(b) - widthOf(a))
    .find((name) => isAtLeast('w', widthOf(name)));
}

export const currentBreakpoint = () =>
  widestReached(Object.keys(read('config').breakpoints)) as Breakpoint;
