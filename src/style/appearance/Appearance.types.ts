import type { ColorScheme, Contrast, ThemeName } from './Theme.types';

export interface AppearanceValues {
  colorScheme: ColorScheme;
  contrast: Contrast;
  reducedMotion: boolean;
  reducedTransparency: boolean;
  /** The name of the theme in use. */
  theme: ThemeName;
}

/** What the app has chosen for each setting, or `'system'`. */
export type AppearanceOverrides = {
  [Setting in keyof AppearanceValues]: AppearanceValues[Setting] | 'system';
};

export interface AppearanceState extends Readonly<AppearanceValues> {
  readonly overrides: Readonly<AppearanceOverrides>;
}
