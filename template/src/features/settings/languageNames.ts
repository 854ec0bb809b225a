/** Each language in its own words, so that it can be found whichever one the app is in. */
export const LANGUAGE_NAMES: Record<string, string> = { en: 'English', ar: 'العربية' };
