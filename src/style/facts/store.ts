import type { ThemeConfig } from '../appearance/Theme.types';
import type { Facts, Pins } from './Facts.types';

/** What a static page assumes, on the server and again while it hydrates. The rest is false. */
export const STATIC_FACTS = {
  static: true,
  overrides: {
    colorScheme: 'system',
    contrast: 'system',
    reducedMotion: 'system',
    reducedTransparency: 'system',
    theme: 'system',
  },
  theme: 'system',
  colorScheme: 'light',
  contrast: 'normal',
  insets: { top: 0, right: 0, bottom: 0, left: 0 },
  direction: 'ltr',
  width: 0,
  height: 0,
  fontScale: 1,
  pixelRatio: 1,
} satisfies Partial<Facts>;

export const DEFAULT_CONFIG = {
  themes: { light: {} },
  breakpoints: { xs: 0, sm: 576, md: 768, lg: 992, xl: 1200 },
} as unknown as ThemeConfig;

type Store = Partial<Facts> & Pick<Facts, 'config' | 'overrides' | 'insets'> & { pins: Pins };

/** The facts that the app hands in. The system answers for the others. */
export const store: Store = {
  config: DEFAULT_CONFIG,
  overrides: STATIC_FACTS.overrides,
  insets: STATIC_FACTS.insets,
  static: false,
  theme: 'system',
  pins: {},
};
