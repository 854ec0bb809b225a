import { createInstance } from 'i18next';

import type { Messages, Resources } from './keys';
import { pluralCategory } from './pluralRules';

const NAMESPACE = 'translation';

// An instance of its own leaves the default one to the app. Keys are stored flat, so text such as
// "Error: try again." or "constructor" can never be read as a path.
const i18next = createInstance();
void i18next.init({
  resources: {},
  lng: 'en',
  fallbackLng: false,
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  ignoreJSONStructure: false,
});

// Where Intl.PluralRules is missing, i18next silently gives every language the English forms.
i18next.services.pluralResolver.getSuffix = (language: string, count: number) =>
  `_${pluralCategory(language, count)}`;

const packageMessages = new Map<string, Resources>();
let app = { resources: {} as Resources, fallback: 'en' };
let stale = true;

function flatten(messages: Messages, prefix: string): [string, string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function load(resources: Resources, prefix: string): void {
  for (const [language, messages] of Object.entries(resources)) {
    i18next.addResourceBundle(language, NAMESPACE, Object.fromEntries(flatten(messages, prefix)));
  }
}

/** The app's messages load last, so they win whichever module ran first. */
function rebuild(): void {
  for (const language of Object.keys(i18next.store.data)) {
    i18next.removeResourceBundle(language, NAMESPACE);
  }
  packageMessages.forEach(load);
  load(app.resources, '');
  stale = false;
}

export function setAppMessages(resources: Resources, fallback: string): void {
  app = { resources, fallback };
  stale = true;
}

export function addPackageMessages(prefix: string, resources: Resources): void {
  packageMessages.set(prefix, resources);
  stale = true;
}

/** The message with its placeholders unfilled, in `language` or else a fallback. */
export function findMessage(language: string, key: string, count?: number): string | undefined {
  if (stale) rebuild();
  const options = { lng: language, fallbackLng: [app.fallback, 'en'], count };
  if (!i18next.exists(key, options)) return undefined;
  const message: unknown = i18next.t(key, { ...options, skipInterpolation: true });
  return typeof message === 'string' ? message : undefined;
}
