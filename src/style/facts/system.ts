import { AccessibilityInfo, Appearance, Dimensions, I18nManager, Platform } from 'react-native';

import { notify } from './changes';
import type { FactName, Pins } from './Facts.types';

export interface SlowAnswers {
  highContrast?: boolean;
  reducedMotion?: boolean;
  reducedTransparency?: boolean;
}

/** What the system reports only asynchronously. The last launch's answers serve the first frame. */
export const slowAnswers: SlowAnswers = {};

type SettingEvent =
  | 'darkerSystemColorsChanged'
  | 'highTextContrastChanged'
  | 'reduceMotionChanged'
  | 'reduceTransparencyChanged';

function follow(setting: keyof SlowAnswers, event: SettingEvent, answer: Promise<boolean>) {
  let hasChanged = false;
  function update(isOn: boolean) {
    if (isOn === slowAnswers[setting]) return;
    slowAnswers[setting] = isOn;
    notify();
  }
  AccessibilityInfo.addEventListener(event, (isOn: boolean) => {
    hasChanged = true;
    update(isOn);
  });
  answer.then(
    // An event that overtook the first answer is the newer of the two.
    (isOn) => hasChanged || update(isOn),
    // A platform without the setting rejects, and the setting stays off.
    () => {},
  );
}

let isListening = false;

function listen() {
  isListening = true;
  Appearance.addChangeListener(notify);
  Dimensions.addEventListener('change', notify);
  const info = AccessibilityInfo;
  follow('reducedMotion', 'reduceMotionChanged', info.isReduceMotionEnabled());
  if (Platform.OS === 'android') {
    follow('highContrast', 'highTextContrastChanged', info.isHighTextContrastEnabled());
  } else {
    follow('highContrast', 'darkerSystemColorsChanged', info.isDarkerSystemColorsEnabled());
    follow('reducedTransparency', 'reduceTransparencyChanged', info.isReduceTransparencyEnabled());
  }
}

export function askSystem(name: FactName): unknown {
  if (!isListening) listen();
  const window = Dimensions.get('window');
  switch (name) {
    case 'colorScheme':
      return Appearance.getColorScheme() === 'dark' ? 'dark' : 'light';
    case 'contrast':
      return slowAnswers.highContrast ? 'high' : 'normal';
    case 'reducedMotion':
    case 'reducedTransparency':
      return slowAnswers[name] ?? false;
    case 'direction':
      return I18nManager.isRTL ? 'rtl' : 'ltr';
    case 'width':
    case 'height':
    case 'fontScale':
      return window[name];
    case 'pixelRatio':
      return window.scale;
    case 'landscape':
      return window.width > window.height;
    default:
      return (name[0] === 'w' ? window.width : window.height) >= Number(name.slice(1));
  }
}

let toldScheme: Pins['colorScheme'];

/** Native views, system colours and `DynamicColorIOS` follow the scheme that the system is told. */
export function tellSystem({ colorScheme }: Pins): void {
  if (colorScheme === toldScheme) return;
  toldScheme = colorScheme;
  Appearance.setColorScheme(colorScheme ?? 'auto');
}
