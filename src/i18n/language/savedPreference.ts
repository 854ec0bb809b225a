import { storedValue } from 'keelson/storage';

export const PREFERENCE_KEY = 'keelson.language';

/** A language code or `system`. The script in `LanguageHead` reads this format too. */
export const savedPreference = storedValue<string>({
  key: PREFERENCE_KEY,
  version: 1,
  parse: (value) => (typeof value === 'string' ? value : undefined),
});
