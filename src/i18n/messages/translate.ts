import { numberFormat } from '../format/intlFormats';
import { findMessage } from './catalog';
import type { Values } from './keys';

/** The language of the words, and the locale of the numbers among them. */
export interface Voice {
  language: string;
  locale: string;
}

const reported = new Set<string>();

/** Fails a test. A running app shows what it can, and warns once in development. */
function report(problem: string): void {
  if (process.env.NODE_ENV === 'test') throw new Error(problem);
  if (process.env.NODE_ENV === 'production' || reported.has(problem)) return;
  reported.add(problem);
  console.warn(problem);
}

/** One pass, so a value that looks like a placeholder or a pattern is never read as one. */
function fill(message: string, values: Values, locale: string): string {
  return message.replace(/\{\{\s*(\w+)\s*\}\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) {
      report(`"${message}" needs a value for ${placeholder}.`);
      return placeholder;
    }
    const value = values[name] ?? '';
    if (typeof value !== 'number') return String(value);
    // Only a count is surely a quantity: a year or an order number must not become "2,026".
    const options = { useGrouping: name === 'count', maximumFractionDigits: 10 };
    return numberFormat(locale, options).format(value);
  });
}

export function translateIfKnown(voice: Voice, key: string, values: Values = {}) {
  const count = typeof values.count === 'number' ? values.count : undefined;
  const message = findMessage(voice.language, key, count);
  return message === undefined ? undefined : fill(message, values, voice.locale);
}

export function translate(voice: Voice, key: string, values?: Values): string {
  const text = translateIfKnown(voice, key, values);
  if (text === undefined) {
    const isPlural = findMessage(voice.language, `${key}_other`) !== undefined;
    report(
      isPlural
        ? `"${key}" is a plural. Pass a number as count.`
        : `There is no message "${key}". Add it to the locale files given to configureI18n.`,
    );
  }
  return text ?? key;
}
