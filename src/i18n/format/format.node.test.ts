import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';

import { createFormat } from './createFormat';
import { normalizeCode } from './normalizeCode';

const formatIn = (locale, timeZone) =>
  createFormat({ language: locale.split('-')[0], locale }, timeZone);
const outcome = (result) => (result.ok ? result.value : result.reason);

const LOCALES = (
  'en en-IN en-ZA en-DE en-CH ar ar-EG ar-SA ar-MA ar-KW fa ur-IN he de de-AT de-CH fr fr-CA ' +
  'fr-CH es es-MX pt-BR pl sv ru tr hi bn mr my ne dz ja zh th-u-nu-thai ff-Adlm'
).split(' ');

afterEach(() => vi.restoreAllMocks());

describe('parseNumber', () => {
  test.each([
    ['1,234.50', 1234.5],
    ['1.234,50', 1234.5],
    ['١٢٣٫٥', 123.5],
    ['١٬٢٣٤٫٥٦٧', 1234.567],
    ['١٫٢٣٤', 1.234],
    ['١٢،٥', 12.5],
    ['۱۲۳۴٫۵', 1234.5],
    ['１，２３４．５', 1234.5],
    [' 1\u202f234,567 ', 1234.567],
    ['1’234.5', 1234.5],
    ["1'234", 1234],
    ['1.234.567', 1234567],
    ['12,34,567.5', 1234567.5],
    ['12,5', 12.5],
    ['0,125', 0.125],
    ['.5', 0.5],
    ['5.', 5],
    ['007', 7],
    ['-0', 0],
    ['\u200e\u22125', -5],
    ['-$.50', -0.5],
    ['US$ -5', -5],
    ['12,50 €', 12.5],
    ['Rs.5', 5],
    ['12 usd', 12],
    ['\u200f١٢٫٥٠ ر.س.\u200f', 12.5],
    [' \u200f', 'empty'],
    ['9'.repeat(400), 'tooLarge'],
  ])('reads %j the same in every locale', (text, expected) => {
    for (const locale of LOCALES) {
      expect(outcome(formatIn(locale).parseNumber(text)), locale).toBe(expected);
    }
  });

  test.each(
    'abc|12k|12k€|1e5|0x10|Infinity|.|-|$|--5|5-|1$2|1.2.3|1,23,4|1,,234|12 5|1,23.4|1.234,5.6|1,234 567|0,123,456|1٫2٫3|5²|½|12%'.split(
      '|',
    ),
  )('refuses %j', (text) => {
    expect(outcome(formatIn('en').parseNumber(text))).toBe('invalid');
  });

  test.each([
    ['en', '1,234', 1234],
    ['en', '1.234', 1.234],
    ['en', '1234,567', 'ambiguous'],
    ['de', '1,234', 1.234],
    ['de', '1.234', 1234],
    ['fr', '1,234', 1.234],
    ['fr', '1.234', 'ambiguous'],
    ['ar-EG', '1,234', 'ambiguous'],
    ['ar-EG', '١.٢٣٤', 'ambiguous'],
  ])('in %s, %s is %s', (locale, text, expected) => {
    expect(outcome(formatIn(locale).parseNumber(text))).toBe(expected);
  });
});

describe('parseMoney', () => {
  test.each([
    ['19.99', undefined, 1999],
    ['1.1', undefined, 110],
    ['1,234', undefined, 123400],
    ['0.500', undefined, 50],
    ['9999999999999.99', undefined, 999999999999999],
    ['10000000000000', undefined, 'tooLarge'],
    ['0.005', undefined, 'tooPrecise'],
    ['1.200', undefined, 'ambiguous'],
    ['1.200', 'KWD', 1200],
    ['¥1,200', 'jpy', 1200],
    ['12.5', 'JPY', 'tooPrecise'],
  ])('in English, %s (%s) is %s', (text, currency, expected) => {
    expect(outcome(formatIn('en').parseMoney(text, currency))).toBe(expected);
  });

  test('reads back what moneyInput and money write, in every locale', async () => {
    const limit = 10 ** 15 - 1;
    const cents = fc.oneof(fc.integer({ min: -limit, max: limit }), fc.nat(2_000_000));
    const currency = fc.constantFrom(undefined, 'USD', 'EUR', 'EGP', 'JPY', 'KWD');
    for (const locale of LOCALES) {
      const { money, moneyInput, parseMoney } = formatIn(locale);
      const roundTrips = fc.property(cents, currency, (value, code) => {
        expect(outcome(parseMoney(moneyInput(value, code), code)), locale).toBe(value);
        const shown = money(Math.abs(value), code ?? 'USD');
        expect(outcome(parseMoney(shown, code ?? 'USD')), `${locale} ${shown}`).toBe(
          Math.abs(value),
        );
      });
      await fc.assert(roundTrips, { numRuns: 60 });
    }
  });

  test('explains a refusal in the user’s language and digits', () => {
    expect(formatIn('en').parseMoney('x').message).toBe('Enter a number, such as 1234.50.');
    expect(formatIn('ar-EG').parseMoney('x').message).toBe('أدخل رقمًا، مثل ١٢٣٤٫٥٠.');
  });

  test('works without formatToParts, as on iOS', () => {
    vi.spyOn(Intl.NumberFormat.prototype, 'formatToParts').mockReturnValue(undefined);
    expect(outcome(formatIn('it').parseMoney('1.234 €', 'EUR'))).toBe(123400);
  });
});

test('formats money from the currency’s smallest unit', () => {
  const { money } = formatIn('en');
  expect([money(123450, 'USD'), money(1200, 'JPY'), money(-0, 'USD')]).toEqual([
    '$1,234.50',
    '¥1,200',
    '$0.00',
  ]);
  expect(() => money(12.5, 'USD')).toThrow('whole cents');
  expect(() => money(1, '$')).toThrow('not a currency code');
});

test('a moment follows the time zone, and a calendar day does not', () => {
  const { date } = formatIn('en', 'America/Los_Angeles');
  expect(date('2026-03-01T00:00:00Z')).toBe('Feb 28, 2026');
  expect(date('2026-03-01')).toBe('Mar 1, 2026');
  expect(() => date('soon')).toThrow('"soon" is not a date');
});

test.each(['123 456', '123-456\n', '\u200f١٢٣\u00a0٤٥٦', '１２３–４５６'])(
  'normalizeCode(%j)',
  (text) => expect(normalizeCode(text)).toBe('123456'),
);

test('a sign such as US$ stays whole in Arabic, and reads back', () => {
  const arabic = createFormat({ language: 'ar', locale: 'ar-EG' });
  expect(arabic.money(3200, 'USD')).toContain('US$\u200e');
  expect(arabic.parseMoney(arabic.money(3200, 'USD'))).toEqual({ ok: true, value: 3200 });
});
