type Layer = 'app' | 'surface' | 'elevated' | 'muted' | 'hover' | 'pressed' | 'inverse';

/** The OKLCH lightness that each token starts from, before contrast moves it. */
export interface Scheme {
  dark: boolean;
  textRatio: number;
  outlineRatio: number;
  background: Record<Layer, number>;
  /** `brand.subtle` and the state backgrounds. */
  tint: number;
  text: Record<'primary' | 'secondary' | 'muted', number>;
  tone: number;
  divider: number;
}

const light: Scheme = {
  dark: false,
  textRatio: 4.5,
  outlineRatio: 3,
  background: {
    app: 0.982,
    surface: 1,
    elevated: 1,
    muted: 0.955,
    hover: 0.963,
    pressed: 0.935,
    inverse: 0.25,
  },
  tint: 0.958,
  text: { primary: 0.21, secondary: 0.43, muted: 0.55 },
  tone: 0.56,
  divider: 0.918,
};

const dark: Scheme = {
  dark: true,
  textRatio: 4.5,
  outlineRatio: 3,
  background: {
    app: 0.165,
    surface: 0.205,
    elevated: 0.245,
    muted: 0.28,
    hover: 0.285,
    pressed: 0.32,
    inverse: 0.94,
  },
  tint: 0.285,
  text: { primary: 0.965, secondary: 0.8, muted: 0.68 },
  tone: 0.76,
  divider: 0.315,
};

const highContrastLight: Scheme = {
  ...light,
  textRatio: 7,
  outlineRatio: 4.5,
  background: { ...light.background, app: 0.99, pressed: 0.92, inverse: 0.15 },
  text: { primary: 0.12, secondary: 0.3, muted: 0.42 },
  divider: 0.66,
};

const highContrastDark: Scheme = {
  ...dark,
  textRatio: 7,
  outlineRatio: 4.5,
  background: {
    app: 0,
    surface: 0.16,
    elevated: 0.21,
    muted: 0.255,
    hover: 0.26,
    pressed: 0.305,
    inverse: 0.98,
  },
  tint: 0.26,
  text: { primary: 1, secondary: 0.9, muted: 0.8 },
  tone: 0.82,
  divider: 0.54,
};

export const SCHEMES = { light, dark, highContrastLight, highContrastDark };
