import { useMemo } from 'react';

import { getLanguageState } from '../language/languageStore';
import { addPackageMessages } from './catalog';
import type { Messages, Resources, Translate, Values } from './keys';
import { translate } from './translate';
import { useVoice } from './useVoice';

/**
 * Gives a library its own messages, typed from the English ones. An app overrides them, or adds a
 * language, under `keelson.<namespace>` in its resources.
 */
export function defineMessages<English extends Messages>(
  namespace: string,
  resources: Resources & { en: English },
): { useT: () => Translate<English>; t: Translate<English> } {
  const prefix = `keelson.${namespace}.`;
  addPackageMessages(prefix, resources);

  function useT() {
    const voice = useVoice();
    return useMemo(
      () => (key: unknown, values?: Values) => translate(voice, prefix + key, values),
      [voice],
    );
  }
  const t = (key: unknown, values?: Values) => translate(getLanguageState(), prefix + key, values);
  return { useT, t };
}
