import { setRuntime } from 'keelson/style';

import { directionOf, formatLocale, matchLanguage, type Direction } from './languageTags';
import { applyLanguage, deviceLanguages, watchLanguageSources } from './platform';
import { savedPreference } from './savedPreference';

export interface LanguageState {
  language: string;
  /** The tag that numbers and dates follow, such as `ar-EG`. */
  locale: string;
  direction: Direction;
  preference: string;
  languages: readonly string[];
}

const SYSTEM = 'system';
const listeners = new Set<() => void>();

// Until an app lists its languages the package's own can be chosen, but the device's is not
// followed: an app that is only in English must not turn right to left on an Arabic phone.
let offered = { languages: ['en', 'ar'] as readonly string[], fallback: 'en', configured: false };
let staticState = resolve(SYSTEM, []);
let state: LanguageState | undefined;
/** A choice that storage refused, which still holds until the app closes. */
let unsavedPreference: string | undefined;

function resolve(wanted: string, deviceTags: readonly string[]): LanguageState {
  const { languages, fallback, configured } = offered;
  const chosen = languages.includes(wanted) ? wanted : undefined;
  const fromDevice = configured
    ? deviceTags.map((tag) => matchLanguage(tag, languages)).find(Boolean)
    : undefined;
  const language = chosen ?? fromDevice ?? fallback;
  return {
    language,
    locale: formatLocale(language, deviceTags),
    direction: directionOf(language),
    preference: chosen ?? SYSTEM,
    languages,
  };
}

function readState(): LanguageState {
  return resolve(unsavedPreference ?? savedPreference.read() ?? SYSTEM, deviceLanguages());
}

/** Reading has no effect on the page or on other stores, so it is safe during a render. */
export function getLanguageState(): LanguageState {
  if (!state) {
    state = readState();
    watchLanguageSources(refresh);
  }
  return state;
}

/** What a statically rendered page was built with, and so what hydration must start from. */
export function getStaticLanguageState(): LanguageState {
  return staticState;
}

/** Tells the platform and the style engine which language is in use. */
export function publishLanguage(): void {
  const { language, direction } = getLanguageState();
  applyLanguage(language, direction);
  setRuntime({ direction });
}

function refresh(): void {
  const previous = getLanguageState();
  const next = readState();
  const fields = Object.keys(next) as (keyof LanguageState)[];
  if (fields.every((field) => next[field] === previous[field])) return;
  state = next;
  publishLanguage();
  listeners.forEach((listener) => listener());
}

export function subscribeToLanguage(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function setAppLanguages(languages: readonly string[], fallback: string): void {
  // With the state read first, the new list always counts as a change and is published.
  getLanguageState();
  offered = { languages, fallback, configured: true };
  staticState = resolve(SYSTEM, []);
  refresh();
}

/** The code of the language in use. */
export function getLanguage(): string {
  return getLanguageState().language;
}

/** Switches language at once and remembers the choice. `'system'` follows the device again. */
export function setLanguage(language: 'system' | (string & {})): void {
  const { languages } = getLanguageState();
  const preference = language === SYSTEM ? SYSTEM : matchLanguage(String(language), languages);
  if (!preference) {
    throw new Error(
      `The app has no language "${language}". Use ${languages.join(', ')} or ${SYSTEM}, ` +
        'or add it to the resources given to configureI18n.',
    );
  }
  unsavedPreference = savedPreference.write(preference) ? undefined : preference;
  refresh();
}
