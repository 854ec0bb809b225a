import { isLanguageTag } from './language/languageTags';
import { setAppLanguages } from './language/languageStore';
import { setAppMessages } from './messages/catalog';
import type { Resources } from './messages/keys';

export interface I18nConfig {
  /** The app's messages by language code. Its keys are the languages that the app offers. */
  resources: Resources;
}

/** Gives the app its languages and messages. Call it once, before the first render. */
export function configureI18n({ resources }: I18nConfig): void {
  const [first, ...others] = Object.keys(resources ?? {});
  if (first === undefined) {
    throw new Error('configureI18n needs at least one language, as in { resources: { en } }.');
  }
  const invalid = [first, ...others].find((code) => !isLanguageTag(code));
  if (invalid !== undefined) {
    throw new Error(`"${invalid}" in resources is not a language code such as "en" or "pt-BR".`);
  }
  const fallback = 'en' in resources ? 'en' : first;
  setAppMessages(resources, fallback);
  setAppLanguages([first, ...others], fallback);
}
