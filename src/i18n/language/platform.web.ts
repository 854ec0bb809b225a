import type { Direction } from './languageTags';

// Node has a `navigator` too, and the build machine's language must not reach a static page.
const inBrowser = typeof document !== 'undefined';

/** The user's languages, best first. */
export function deviceLanguages(): readonly string[] {
  if (!inBrowser) return [];
  return navigator.languages?.length ? navigator.languages : [navigator.language];
}

/** Follows the browser's language setting, and a choice made in another tab. */
export function watchLanguageSources(onChange: () => void): void {
  if (!inBrowser) return;
  window.addEventListener('languagechange', onChange);
  window.addEventListener('storage', onChange);
}

export function applyLanguage(language: string, direction: Direction): void {
  if (!inBrowser) return;
  document.documentElement.lang = language;
  document.documentElement.dir = direction;
}
