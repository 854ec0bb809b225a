import { expect, test } from 'vitest';

import { readDate, writeDate } from './readDate';

test.each([
  ['3/1/2026', 'en', { day: '2026-03-01' }],
  ['3/1/2026', 'en-GB', { day: '2026-01-03' }],
  ['31.1.2026', 'en', { day: '2026-01-31' }],
  [' 2026-03-01 ', 'de', { day: '2026-03-01' }],
  ['١/٣/٢٠٢٦', 'ar-EG', { day: '2026-03-01' }],
  ['2/29/2028', 'en', { day: '2028-02-29' }],
  ['3/1/2026', 'ja', 'ambiguous'],
  ['2/29/2026', 'en', 'invalid'],
  ['3/1/26', 'en', 'invalid'],
  ['tomorrow', 'en', 'invalid'],
  [' ', 'en', 'empty'],
])('reads %s in %s', (text, locale, expected) => {
  expect(readDate(text, locale)).toEqual(expected);
});

test.each(['en', 'en-GB', 'ar-EG', 'ar-SA', 'bg', 'de', 'fa', 'hu', 'ja', 'ko', 'th'])(
  'reads back what it writes in %s',
  (locale) => {
    expect(readDate(writeDate('2026-03-04', locale), locale)).toEqual({ day: '2026-03-04' });
  },
);

test('refuses to write what is not a day', () => {
  expect(() => writeDate('2026-02-30', 'en')).toThrow('"2026-02-30" is not a day');
});
