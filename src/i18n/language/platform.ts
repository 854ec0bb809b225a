import { getLocales } from 'expo-localization';
import { AppState, I18nManager } from 'react-native';

import type { Direction } from './languageTags';

/** The user's languages, best first. */
export function deviceLanguages(): readonly string[] {
  // Jest's stand-in for the native module returns nothing.
  return getLocales()?.map((locale) => locale.languageTag) ?? [];
}

/** Android keeps the app running while the user changes the device's language in Settings. */
export function watchLanguageSources(onChange: () => void): void {
  AppState.addEventListener('change', (state) => {
    if (state === 'active') onChange();
  });
}

/**
 * Native views outside the provider read these flags at the next launch. Nothing reloads to apply
 * them, so a host that resets them, as Expo Go may, can't cause a reload loop.
 */
export function applyLanguage(_language: string, direction: Direction): void {
  I18nManager.allowRTL(direction === 'rtl');
  I18nManager.forceRTL(direction === 'rtl');
}
