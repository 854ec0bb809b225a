import { parseAccept } from 'hono/utils/accept';
import { createInstance } from 'i18next';

import { accessLocales } from '../access/locales/index.ts';
import ar from './ar.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };

export type Locales = Record<string, object>;

/** Given several keys, translates the first that exists. */
export type Translate = (key: string | string[], values?: Record<string, unknown>) => string;

const FALLBACK = 'en';

function chooseLanguage(header: string, languages: string[]): string {
  const wanted = parseAccept(header)
    .filter(({ q }) => q > 0)
    .sort((a, b) => b.q - a.q);
  const baseOf = (tag: string) => tag.toLowerCase().split(/[-_]/)[0];

  for (const { type } of wanted) {
    const match =
      languages.find((language) => language.toLowerCase() === type.toLowerCase()) ??
      languages.find((language) => baseOf(language) === baseOf(type));
    if (match) return match;
  }
  return FALLBACK;
}

/** Gives a function from an Accept-Language header to a translator. */
export async function createTranslator(appLocales: Locales = {}) {
  const i18n = createInstance();
  await i18n.init({
    fallbackLng: FALLBACK,
    resources: {},
    nsSeparator: false,
    // Replies are JSON, and HTML is escaped where it is built.
    interpolation: { escapeValue: false },
  });

  const bundles = [{ en, ar }, accessLocales, appLocales].flatMap(Object.entries<object>);
  for (const [language, words] of bundles) {
    i18n.addResourceBundle(language, 'translation', structuredClone(words), true, true);
  }
  const languages = [...new Set(bundles.map(([language]) => language))];
  // The app's client narrows i18next's key type to its own keys; here they come from schemas.
  const translate = i18n.t as (key: string | string[], options: object) => string;

  return (acceptLanguage = ''): Translate =>
    (key, values) =>
      translate(key, { ...values, lng: chooseLanguage(acceptLanguage, languages) });
}
