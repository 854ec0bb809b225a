import type { Pins } from '../facts/Facts.types';
import { isStandardTheme } from '../facts/options';
import { store } from '../facts/store';
import type { AppearanceOverrides } from './Appearance.types';

/** The facts that a choice fixes. A theme brings its scheme, and one that is gone is ignored. */
export function pinsFor({ theme = '', ...settings }: Partial<AppearanceOverrides>): Pins {
  const pins: Pins = Object.fromEntries(
    Object.entries(settings).filter(([, value]) => (value ?? 'system') !== 'system'),
  );
  const chosen = store.config.themes[theme];
  if (chosen) {
    pins.colorScheme = chosen.colorScheme ?? (/dark$/i.test(theme) ? 'dark' : 'light');
    if (/^highContrast/.test(theme)) pins.contrast = 'high';
    if (!isStandardTheme(theme)) pins.theme = theme;
  }
  return pins;
}
