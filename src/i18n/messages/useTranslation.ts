import { useMemo } from 'react';

import { getLanguageState } from '../language/languageStore';
import { directionOf } from '../language/languageTags';
import type { Translate, Values } from './keys';
import { translate, translateIfKnown } from './translate';
import { useVoice } from './useVoice';

/** Translates outside React. A component takes `t` from `useTranslation`, to follow changes. */
export const t: Translate = (key: string, values?: Values) =>
  translate(getLanguageState(), key, values);

/** Translates a string that is a known key, and returns any other unchanged. */
export function translateMessage(keyOrText: string, values?: Values): string {
  return translateIfKnown(getLanguageState(), keyOrText, values) ?? keyOrText;
}

/** The app's messages in the current language. Both functions change identity with it. */
export function useTranslation() {
  const voice = useVoice();
  return useMemo(() => {
    const t: Translate = (key: string, values?: Values) => translate(voice, key, values);
    return {
      t,
      translateMessage: (keyOrText: string, values?: Values) =>
        translateIfKnown(voice, keyOrText, values) ?? keyOrText,
      language: voice.language,
      direction: directionOf(voice.language),
    };
  }, [voice]);
}
