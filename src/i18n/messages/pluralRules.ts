import { baseLanguage } from '../language/languageTags';
import type { PluralCategory } from './keys';

function english(count: number): PluralCategory {
  return count === 1 ? 'one' : 'other';
}

function arabic(count: number): PluralCategory {
  if (!Number.isInteger(count)) return 'other';
  if (count === 0) return 'zero';
  if (count === 1) return 'one';
  if (count === 2) return 'two';
  const lastTwoDigits = count % 100;
  if (lastTwoDigits >= 3 && lastTwoDigits <= 10) return 'few';
  return lastTwoDigits >= 11 ? 'many' : 'other';
}

const BUILT_IN: Record<string, typeof english> = { en: english, ar: arabic };
const warned = new Set<string>();

/** Hermes has no `Intl.PluralRules`, so the package's own languages don't depend on it. */
export function pluralCategory(language: string, count: number): PluralCategory {
  const rule = BUILT_IN[baseLanguage(language)];
  if (rule) return rule(Math.abs(count));
  if (Intl.PluralRules) return new Intl.PluralRules(language).select(count);
  if (!warned.has(language)) {
    warned.add(language);
    console.warn(
      `This engine has no plural rules for "${language}", so the English ones are used. ` +
        'Import an Intl.PluralRules polyfill before configureI18n.',
    );
  }
  return english(Math.abs(count));
}
