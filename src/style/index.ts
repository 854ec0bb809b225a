export { Appearance } from './appearance/Appearance';
export type { AppearanceOverrides, AppearanceState } from './appearance/Appearance.types';
export { configureThemes } from './appearance/configureThemes';
export { crossFade } from './appearance/crossFade';
export {
  useAppearance,
  useBreakpoint,
  useColorScheme,
  useDynamicValue,
  useTheme,
} from './appearance/hooks';
export { persistAppearance } from './appearance/persistAppearance';
export type {
  Breakpoint,
  Breakpoints,
  ColorScheme,
  Contrast,
  Theme,
  ThemeName,
} from './appearance/Theme.types';
export { ThemeProvider, type ThemeProviderProps } from './appearance/ThemeProvider';
export type { ColorInput, ColorPath, DynamicColorValue } from './colors/Color.types';
export { DynamicColor } from './colors/DynamicColor';
export { PlatformColor } from './colors/PlatformColor';
export { resolveColor } from './colors/resolveColor';
export { SystemColor } from './colors/SystemColor';
export { useDynamicColor } from './colors/useDynamicColor';
export { withDynamicColor } from './colors/withDynamicColor';
export { styleHeadScript } from './page/inlineScript';
export { StyleHead } from './page/StyleHead';
export {
  highContrast,
  landscape,
  maxHeight,
  maxWidth,
  minHeight,
  minWidth,
  portrait,
  reducedMotion,
} from './sheets/conditions';
export { DynamicStyleSheet } from './sheets/DynamicStyleSheet';
export { setRuntime, type Runtime } from './sheets/runtime';
export { hs, vs } from './sheets/scale';
export type { StyleVariants } from './sheets/Sheet.types';
export { variants } from './sheets/variants';
