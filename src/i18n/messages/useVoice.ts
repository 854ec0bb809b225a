import { useMemo } from 'react';

import { useLanguageValue } from '../language/useLanguage';
import type { Voice } from './translate';

/** A new object for each language, so that what the React Compiler caches from it is made again. */
export function useVoice(): Voice {
  const language = useLanguageValue((state) => state.language);
  const locale = useLanguageValue((state) => state.locale);
  return useMemo(() => ({ language, locale }), [language, locale]);
}
