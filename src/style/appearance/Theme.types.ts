/** The shape of the app's themes. Add to it with `declare module 'keelson/style'`. */
export interface Theme {}

/** The app's breakpoint names. Add to it with `declare module 'keelson/style'`. */
export interface Breakpoints {}

export type Breakpoint = [keyof Breakpoints] extends [never]
  ? 'xs' | 'sm' | 'md' | 'lg' | 'xl'
  : keyof Breakpoints;

export type ColorScheme = 'light' | 'dark';
export type Contrast = 'normal' | 'high';

/** The themes that the colour scheme and the contrast choose between. */
export type StandardThemeName = ColorScheme | 'highContrastLight' | 'highContrastDark';
export type ThemeName = StandardThemeName | (string & {});

/** A theme of another name says with `colorScheme` whether it is light or dark. */
type ConfiguredTheme = Theme & { colorScheme?: ColorScheme };

export interface ThemeConfig {
  themes: { light: ConfiguredTheme } & Record<string, ConfiguredTheme>;
  /** The window width at which each breakpoint starts. */
  breakpoints: Record<Breakpoint, number>;
}
