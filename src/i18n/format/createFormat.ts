import ar from '../locales/ar.json';
import en from '../locales/en.json';
import { addPackageMessages } from '../messages/catalog';
import { translate, type Voice } from '../messages/translate';
import { currencyCode, decimalsOf } from './currencies';
import type { Format, ParseFailure, ParseResult } from './Format';
import { dateFormat, numberFormat } from './intlFormats';
import { readCents, readNumber } from './parsers';
import { readDate, SAMPLE_DAY, writeDate } from './readDate';
import { moneySeparatorsOf, separatorsOf } from './separators';

const PREFIX = 'keelson.i18n.';
addPackageMessages(PREFIX, { en, ar });

const MEDIUM_DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const CALENDAR_DAY = /^\d{4}-\d{2}-\d{2}$/;

/** In right-to-left text the `$` of `US$` would be drawn first, as `$US`. A mark holds it. */
function keepSignWhole(money: string) {
  return /[\u061c\u200f]/.test(money) ? money.replace(/[A-Z]\p{Sc}/u, '$&\u200e') : money;
}

/** The formatters and parsers of one locale. Dates are in `timeZone`, or else the device's. */
export function createFormat(voice: Voice, timeZone?: string): Format {
  const { locale } = voice;

  function amount(cents: number, currency: string | undefined, style: Intl.NumberFormatOptions) {
    if (!Number.isInteger(cents)) {
      throw new RangeError(`An amount of money must be in whole cents, and ${cents} is not.`);
    }
    const decimals = decimalsOf(currency);
    const options = { ...style, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    // Adding zero turns -0, which would show its sign, into 0.
    return numberFormat(locale, options).format(cents / 10 ** decimals + 0);
  }

  function moneyInput(cents: number, currency?: string) {
    const text = amount(cents, currency, { useGrouping: false });
    return text.replace(separatorsOf(locale).decimal, moneySeparatorsOf(locale).decimal);
  }

  function result(read: number | ParseFailure, example: () => string): ParseResult {
    if (typeof read === 'number') return { ok: true, value: read };
    const message = translate(voice, `${PREFIX}number.${read}`, { example: example() });
    return { ok: false, reason: read, message };
  }

  return {
    number: (value, options) => numberFormat(locale, options).format(value),
    money: (cents, currency) =>
      keepSignWhole(
        amount(cents, currency, { style: 'currency', currency: currencyCode(currency) }),
      ),
    moneyInput,
    date(value, options = MEDIUM_DATE) {
      const date = new Date(value);
      if (Number.isNaN(date.getTime())) {
        throw new RangeError(`"${value}" is not a date. Pass a Date, milliseconds or ISO text.`);
      }
      // A day with no time parses as midnight UTC, which is the day before in the Americas.
      const zone = typeof value === 'string' && CALENDAR_DAY.test(value) ? 'UTC' : timeZone;
      return dateFormat(locale, zone ? { timeZone: zone, ...options } : options).format(date);
    },
    dateInput: (day) => writeDate(day, locale),
    parseDate(text) {
      const read = readDate(text, locale);
      if (typeof read !== 'string') return { ok: true, value: read.day };
      const example = writeDate(SAMPLE_DAY, locale);
      return {
        ok: false,
        reason: read,
        message: translate(voice, `${PREFIX}date.${read}`, { example }),
      };
    },
    parseNumber: (text) =>
      result(readNumber(text, locale), () =>
        numberFormat(locale, { useGrouping: false }).format(1234.5),
      ),
    parseMoney: (text, currency) =>
      result(readCents(text, locale, currency), () =>
        moneyInput(Math.floor(1234.5 * 10 ** decimalsOf(currency)), currency),
      ),
  };
}
