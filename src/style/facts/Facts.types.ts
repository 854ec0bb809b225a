import type { AppearanceOverrides, AppearanceValues } from '../appearance/Appearance.types';
import type { ThemeConfig } from '../appearance/Theme.types';

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Everything that a style can depend on. Here `theme` is a chosen theme's name, or `'system'`. */
export interface Facts extends AppearanceValues {
  config: ThemeConfig;
  overrides: AppearanceOverrides;
  /** True while a static page is being rendered or hydrated. */
  static: boolean;
  insets: Insets;
  direction: 'ltr' | 'rtl';
  width: number;
  height: number;
  fontScale: number;
  pixelRatio: number;
  landscape: boolean;
  /** `w768` is whether the window is at least 768 wide, and `h500` at least 500 high. */
  [boundary: `${'w' | 'h'}${number}`]: boolean;
}

export type FactName = keyof Facts;
export type Reader = (name: FactName) => unknown;

/** Appearance values that an override or a scope holds fixed. */
export type Pins = Partial<AppearanceValues>;
