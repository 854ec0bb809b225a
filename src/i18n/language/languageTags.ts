export type Direction = 'ltr' | 'rtl';

const RTL_LANGUAGES = 'ar arc ckb dv fa he iw ks ps sd syr ug ur yi'.split(' ');
const RTL_SCRIPTS = 'adlm arab hebr nkoo rohg syrc thaa'.split(' ');

const normalized = (tag: string) => tag.trim().toLowerCase().replace(/_/g, '-');

export function baseLanguage(tag: string): string {
  return normalized(tag).replace(/-.*/, '');
}

export function isLanguageTag(tag: string): boolean {
  return /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag);
}

export function directionOf(tag: string): Direction {
  const script = normalized(tag).split('-')[1];
  const rtl =
    script?.length === 4 ? RTL_SCRIPTS.includes(script) : RTL_LANGUAGES.includes(baseLanguage(tag));
  return rtl ? 'rtl' : 'ltr';
}

/** The closest of `languages`: `zh-Hant-TW`, then `zh-Hant`, then `zh`, then any `zh-…`. */
export function matchLanguage(tag: string, languages: readonly string[]): string | undefined {
  const parts = normalized(tag).split('-');
  for (let length = parts.length; length > 0; length--) {
    const prefix = parts.slice(0, length).join('-');
    const match = languages.find((code) => normalized(code) === prefix);
    if (match) return match;
  }
  return languages.find((code) => baseLanguage(code) === parts[0]);
}

function isUsableLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    // Some Linux browsers report tags such as `en-US@posix`, on which every Intl call throws.
    return false;
  }
}

/** The locale for numbers and dates: the device's own where it speaks `language`. */
export function formatLocale(language: string, deviceTags: readonly string[]): string {
  const locale = deviceTags.find(
    (tag) => baseLanguage(tag) === baseLanguage(language) && isUsableLocale(tag),
  );
  // `en` is `en-US` to Intl. Under one name, a hydrated page has nothing to render again.
  return locale === 'en-US' ? 'en' : (locale ?? language);
}
