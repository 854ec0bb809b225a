import { useMemo, useSyncExternalStore } from 'react';

import {
  getLanguageState,
  getStaticLanguageState,
  subscribeToLanguage,
  type LanguageState,
} from './languageStore';
import type { Direction } from './languageTags';

/**
 * One stable value from the language state. Each component reads the store itself, not a context,
 * so that one which hydrates late still starts from the language of the static page.
 */
export function useLanguageValue<T>(select: (state: LanguageState) => T): T {
  return useSyncExternalStore(
    subscribeToLanguage,
    () => select(getLanguageState()),
    () => select(getStaticLanguageState()),
  );
}

/** The direction of the app's language, which may differ from the device's. */
export function useDirection(): Direction {
  return useLanguageValue((state) => state.direction);
}

/** The language in use, the user's choice (`'system'` or a code), and the codes on offer. */
export function useLanguage(): Omit<LanguageState, 'locale'> {
  const language = useLanguageValue((state) => state.language);
  const preference = useLanguageValue((state) => state.preference);
  const languages = useLanguageValue((state) => state.languages);
  const direction = useDirection();
  return useMemo(
    () => ({ language, preference, languages, direction }),
    [language, preference, languages, direction],
  );
}
