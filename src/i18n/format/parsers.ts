import { decimalsOf, namesOf } from './currencies';
import type { ParseFailure } from './Format';
import { readDecimal } from './readDecimal';
import { moneySeparatorsOf, separatorsOf } from './separators';

// With more digits than this, cents divided by 100 no longer format exactly.
const MOST_CENTS = 10 ** 15 - 1;

function signed(magnitude: number, negative: boolean): number {
  return negative && magnitude !== 0 ? -magnitude : magnitude;
}

export function readNumber(text: string, locale: string): number | ParseFailure {
  const decimal = readDecimal(text, separatorsOf(locale));
  if (typeof decimal === 'string') return decimal;
  const magnitude = Number(`0${decimal.whole}.${decimal.fraction}`);
  return magnitude > Number.MAX_SAFE_INTEGER ? 'tooLarge' : signed(magnitude, decimal.negative);
}

export function readCents(text: string, locale: string, currency?: string): number | ParseFailure {
  const decimals = decimalsOf(currency);
  const names = currency === undefined ? [] : namesOf(currency, locale);
  const decimal = readDecimal(text, moneySeparatorsOf(locale), names);
  if (typeof decimal === 'string') return decimal;

  // Nobody writes a price of 1.20 as "1.200", but half the world writes 1200 that way.
  if (decimal.looksGrouped && decimals < 3) return 'ambiguous';
  if (/[1-9]/.test(decimal.fraction.slice(decimals))) return 'tooPrecise';
  const cents = Number(decimal.whole + decimal.fraction.slice(0, decimals).padEnd(decimals, '0'));
  return cents > MOST_CENTS ? 'tooLarge' : signed(cents, decimal.negative);
}
