import type { ParseFailure } from './Format';
import { dateFormat } from './intlFormats';
import { plainText } from './plainText';

// Some locales default to another calendar, whose years would be read back as Gregorian ones.
const NUMERIC_DAY = {
  calendar: 'gregory',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  timeZone: 'UTC',
} as const;

const THREE_NUMBERS = /^(\d+)\D{1,3}(\d+)\D{1,3}(\d+)\D{0,3}$/;

export const SAMPLE_DAY = '2030-12-31';

/** The day as `2026-03-01`, if the calendar has it. */
function calendarDay(year: string, month: string, day: string) {
  const text = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const date = new Date(`${text}T00:00:00Z`);
  const exists = !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
  return exists && /^[1-9]\d{3}$/.test(year) ? text : undefined;
}

export function writeDate(day: string, locale: string) {
  const [year = '', month = '', dayOfMonth = ''] = day.split('-');
  if (calendarDay(year, month, dayOfMonth) !== day) {
    throw new RangeError(`"${day}" is not a day such as "2026-03-01".`);
  }
  return dateFormat(locale, NUMERIC_DAY).format(new Date(day));
}

/** Reads a typed day. The locale decides only where the text itself has two readings. */
export function readDate(input: string, locale: string): { day: string } | ParseFailure {
  const text = plainText(input);
  if (text === '') return 'empty';
  const [, first = '', second = '', third = ''] = THREE_NUMBERS.exec(text) ?? [];
  const yearFirst = calendarDay(first, second, third);
  const dayFirst = calendarDay(third, second, first);
  const monthFirst = calendarDay(third, first, second);

  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    const sample = plainText(writeDate(SAMPLE_DAY, locale));
    if (sample.startsWith('31')) return { day: dayFirst };
    return sample.startsWith('12') ? { day: monthFirst } : 'ambiguous';
  }
  const day = yearFirst ?? dayFirst ?? monthFirst;
  return day ? { day } : 'invalid';
}
