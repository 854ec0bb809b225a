// Written by `keelson theme '#6366f1'`, and yours to edit.
// As written, text reaches 4.5:1 on its backgrounds (7:1 in high contrast) and outlines 3:1.
import type { KitTheme } from 'keelson/ui';

const metrics: KitTheme['metrics'] = {
  spacing: { xxs: 2, xs: 4, sm: 8, md: 12, lg: 16, xl: 24, xxl: 32 },
  spacingV: { xxs: 2, xs: 4, sm: 8, md: 12, lg: 16, xl: 24, xxl: 32 },
  borderRadius: { xs: 4, sm: 8, md: 10, lg: 14, xl: 20, full: 999 },
  iconSize: { xs: 14, sm: 16, md: 20, lg: 24, xl: 32 },
};

const fonts: KitTheme['fonts'] = {
  // `undefined` is the system's font.
  family: { body: undefined, heading: undefined, mono: undefined },
  size: { xs: 12, sm: 14, md: 16, lg: 18, xl: 22, xxl: 28, display: 36 },
};

const light: KitTheme = {
  colors: {
    brand: {
      primary: '#6265f0',
      hover: '#5656e0',
      pressed: '#4b48d1',
      subtle: '#edf0ff',
    },
    background: {
      app: '#f8f9fb',
      surface: '#ffffff',
      elevated: '#ffffff',
      muted: '#eff0f4',
      hover: '#f2f2f6',
      pressed: '#e8e9ef',
      inverse: '#202127',
    },
    text: {
      primary: '#17181d',
      secondary: '#4d4f5a',
      muted: '#676974',
      brand: '#5656e0',
      onBrand: '#ffffff',
      onState: '#ffffff',
      inverse: '#ffffff',
    },
    border: {
      subtle: '#e2e3ea',
      control: '#838591',
      focus: '#6265f0',
    },
    icon: {
      primary: '#17181d',
      secondary: '#676974',
      brand: '#5656e0',
    },
    state: {
      success: '#007a3c',
      successBackground: '#e5f7e9',
      warning: '#995a00',
      warningBackground: '#feeedf',
      error: '#cb252d',
      errorBackground: '#ffecea',
      info: '#006bb9',
      infoBackground: '#e7f3ff',
    },
    overlay: {
      backdrop: 'rgba(21, 22, 26, 0.45)',
    },
    gradient: {
      start: '#6265f0',
      end: '#8643ce',
    },
    shadow: {
      soft: 'rgba(21, 22, 26, 0.06)',
      strong: 'rgba(21, 22, 26, 0.16)',
    },
  },
  metrics,
  fonts,
};

const dark: KitTheme = {
  colors: {
    brand: {
      primary: '#747bff',
      hover: '#838eff',
      pressed: '#949fff',
      subtle: '#242743',
    },
    background: {
      app: '#0d0e12',
      surface: '#16171b',
      elevated: '#1f2026',
      muted: '#27282f',
      hover: '#282a31',
      pressed: '#31323a',
      inverse: '#eaebf0',
    },
    text: {
      primary: '#f2f3f6',
      secondary: '#babdca',
      muted: '#9799a6',
      brand: '#8590ff',
      onBrand: '#0d0e12',
      onState: '#0d0e12',
      inverse: '#0d0e12',
    },
    border: {
      subtle: '#303139',
      control: '#787b86',
      focus: '#747bff',
    },
    icon: {
      primary: '#f2f3f6',
      secondary: '#9799a6',
      brand: '#8590ff',
    },
    state: {
      success: '#5bcc80',
      successBackground: '#15311d',
      warning: '#f19b37',
      warningBackground: '#3b240c',
      error: '#ff8a82',
      errorBackground: '#40201d',
      info: '#6eb6ff',
      infoBackground: '#152c42',
    },
    overlay: {
      backdrop: 'rgba(0, 0, 0, 0.64)',
    },
    gradient: {
      start: '#747bff',
      end: '#b378fc',
    },
    shadow: {
      soft: 'rgba(0, 0, 0, 0.32)',
      strong: 'rgba(0, 0, 0, 0.56)',
    },
  },
  metrics,
  fonts,
};

const highContrastLight: KitTheme = {
  colors: {
    brand: {
      primary: '#4944cd',
      hover: '#3f34be',
      pressed: '#3523ae',
      subtle: '#edf0ff',
    },
    background: {
      app: '#fbfcfd',
      surface: '#ffffff',
      elevated: '#ffffff',
      muted: '#eff0f4',
      hover: '#f2f2f6',
      pressed: '#e3e4eb',
      inverse: '#0a0b0e',
    },
    text: {
      primary: '#050607',
      secondary: '#2c2d35',
      muted: '#474954',
      brand: '#3d31bb',
      onBrand: '#ffffff',
      onState: '#ffffff',
      inverse: '#ffffff',
    },
    border: {
      subtle: '#8f919d',
      control: '#636571',
      focus: '#4944cd',
    },
    icon: {
      primary: '#050607',
      secondary: '#474954',
      brand: '#3d31bb',
    },
    state: {
      success: '#005629',
      successBackground: '#e5f7e9',
      warning: '#6d3f00',
      warningBackground: '#feeedf',
      error: '#990016',
      errorBackground: '#ffecea',
      info: '#004b85',
      infoBackground: '#e7f3ff',
    },
    overlay: {
      backdrop: 'rgba(21, 22, 26, 0.45)',
    },
    gradient: {
      start: '#4944cd',
      end: '#691eac',
    },
    shadow: {
      soft: 'rgba(21, 22, 26, 0.06)',
      strong: 'rgba(21, 22, 26, 0.16)',
    },
  },
  metrics,
  fonts,
};

const highContrastDark: KitTheme = {
  colors: {
    brand: {
      primary: '#818cff',
      hover: '#919eff',
      pressed: '#a3afff',
      subtle: '#1e213c',
    },
    background: {
      app: '#000000',
      surface: '#0c0d10',
      elevated: '#17181d',
      muted: '#212228',
      hover: '#22242a',
      pressed: '#2d2f36',
      inverse: '#f8f8fa',
    },
    text: {
      primary: '#ffffff',
      secondary: '#dbddea',
      muted: '#babdca',
      brand: '#adb8ff',
      onBrand: '#000000',
      onState: '#000000',
      inverse: '#000000',
    },
    border: {
      subtle: '#6c6e79',
      control: '#9396a2',
      focus: '#818cff',
    },
    icon: {
      primary: '#ffffff',
      secondary: '#babdca',
      brand: '#adb8ff',
    },
    state: {
      success: '#70e093',
      successBackground: '#0e2b18',
      warning: '#ffb160',
      warningBackground: '#341e06',
      error: '#ffaba3',
      errorBackground: '#391917',
      info: '#95c9ff',
      infoBackground: '#0f253b',
    },
    overlay: {
      backdrop: 'rgba(0, 0, 0, 0.64)',
    },
    gradient: {
      start: '#818cff',
      end: '#bb8bfe',
    },
    shadow: {
      soft: 'rgba(0, 0, 0, 0.32)',
      strong: 'rgba(0, 0, 0, 0.56)',
    },
  },
  metrics,
  fonts,
};

export const themes = { light, dark, highContrastLight, highContrastDark };

export const breakpoints = { xs: 0, sm: 576, md: 768, lg: 992, xl: 1200 };

// Checksum, by which `keelson theme` notices edits: v1-6334a6ad01f5
