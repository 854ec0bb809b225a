import { checkChoice } from '../checks/checkChoice';
import { notify, subscribe } from '../facts/changes';
import { themeName } from '../facts/derived';
import { read, readLive, withReader } from '../facts/read';
import { store } from '../facts/store';
import { tellSystem } from '../facts/system';
import type { AppearanceOverrides, AppearanceState } from './Appearance.types';
import { pinsFor } from './pins';

const states: Record<string, AppearanceState> = {};

/** The same object for the same values. */
export function currentAppearance(): AppearanceState {
  const state = {
    colorScheme: read('colorScheme'),
    contrast: read('contrast'),
    reducedMotion: read('reducedMotion'),
    reducedTransparency: read('reducedTransparency'),
    theme: themeName(),
    overrides: read('overrides'),
  };
  return (states[JSON.stringify(state)] ??= state);
}

export function applyOverrides(overrides: AppearanceOverrides): void {
  store.overrides = overrides;
  tellSystem((store.pins = pinsFor(overrides)));
  notify();
}

const get = () => withReader(readLive, currentAppearance);

export const Appearance = {
  /** The values in effect outside any `ThemeProvider`, and the app's overrides. */
  get,

  /** Overrides the settings given. `'system'` hands one back to the system. */
  set(choice: Partial<AppearanceOverrides>): void {
    if (process.env.NODE_ENV !== 'production') checkChoice(choice, 'Appearance.set');
    const given = Object.entries(choice).filter(([, value]) => value != null);
    applyOverrides({
      ...store.overrides,
      // A named theme has its own scheme, and would hide the one just chosen.
      ...(choice.colorScheme && { theme: 'system' }),
      ...Object.fromEntries(given),
    });
  },

  /** Calls the listener after each change. Returns a function that stops it. */
  subscribe(listener: (appearance: AppearanceState) => void): () => void {
    let last = get();
    return subscribe(() => {
      if (last !== get()) listener((last = get()));
    });
  },
};
