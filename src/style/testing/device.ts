import { act } from '@testing-library/react-native';
import { AccessibilityInfo, Appearance as Native, Dimensions, Platform } from 'react-native';

import { Appearance, configureThemes, setRuntime } from '../index';
import { breakpoints, themes } from './themes';

/** Stands in for the system's settings. Import it before anything reads the appearance. */
const system = { colorScheme: 'light', appScheme: 'auto' };
const listeners = {};

function listen(event, listener) {
  (listeners[event] ??= []).push(listener);
  return { remove() {} };
}

const send = (event, value) => listeners[event]?.forEach((listener) => listener(value));

export const shownScheme = () =>
  system.appScheme === 'auto' ? system.colorScheme : system.appScheme;

jest.spyOn(Native, 'getColorScheme').mockImplementation(shownScheme);
jest.spyOn(Native, 'addChangeListener').mockImplementation((call) => listen('scheme', call));
jest.spyOn(Native, 'setColorScheme').mockImplementation((scheme) => (system.appScheme = scheme));
AccessibilityInfo.addEventListener.mockImplementation(listen);

export const isIOS = Platform.OS === 'ios';
const contrastEvent = isIOS ? 'darkerSystemColorsChanged' : 'highTextContrastChanged';

export function changeSystem({ colorScheme, contrast, reducedMotion, ...window }) {
  return act(() => {
    if (colorScheme) {
      system.colorScheme = colorScheme;
      send('scheme', { colorScheme });
    }
    if (contrast) send(contrastEvent, contrast === 'high');
    if (reducedMotion !== undefined) send('reduceMotionChanged', reducedMotion);
    if (Object.keys(window).length) {
      Dimensions.set({ window: { ...Dimensions.get('window'), ...window } });
    }
  });
}

export const emit = (event, value) => act(() => send(event, value));
export const choose = (choice) => act(() => Appearance.set(choice));

export const NO_OVERRIDES = {
  colorScheme: 'system',
  contrast: 'system',
  reducedMotion: 'system',
  reducedTransparency: 'system',
  theme: 'system',
};

export async function resetDevice() {
  configureThemes({ themes, breakpoints });
  Appearance.set(NO_OVERRIDES);
  Appearance.get();
  setRuntime({ insets: { top: 0, right: 0, bottom: 0, left: 0 }, direction: 'ltr' });
  const window = { width: 375, height: 812, fontScale: 1, scale: 2 };
  await changeSystem({ colorScheme: 'light', contrast: 'normal', reducedMotion: false, ...window });
}

/** A style as it is drawn: iOS picks the half of a dynamic colour by the window's scheme. */
export function drawn(style) {
  const entries = Object.entries(style);
  return Object.fromEntries(
    entries.map(([property, value]) => [property, value?.dynamic?.[shownScheme()] ?? value]),
  );
}
