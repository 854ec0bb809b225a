import { afterEach, expect, test, vi } from 'vitest';

import { pluralCategory } from './pluralRules';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each(['en', 'ar', 'ar-EG', 'pl'])('the rules for %s agree with CLDR', (language) => {
  const counts = [...Array(1200).keys(), 0.5, 1.5, 3.5, 11.5, -1, -3];
  const rules = new Intl.PluralRules(language);
  expect(counts.map((count) => pluralCategory(language, count))).toEqual(
    counts.map((count) => rules.select(count)),
  );
});

test('another language without Intl.PluralRules warns once that it needs a polyfill', () => {
  vi.stubGlobal('Intl', {});
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect([pluralCategory('pl', 1), pluralCategory('pl', 3)]).toEqual(['one', 'other']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('polyfill'));
});
