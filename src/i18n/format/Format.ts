export type ParseFailure = 'empty' | 'invalid' | 'ambiguous' | 'tooPrecise' | 'tooLarge';

/** A value, or why there is none, with a message in the user's language. */
export type ParseResult<Value = number> =
  { ok: true; value: Value } | { ok: false; reason: ParseFailure; message: string };

/** "Cents" are a currency's smallest unit: hundredths, unless a currency such as JPY is named. */
export interface Format {
  number: (value: number, options?: Intl.NumberFormatOptions) => string;
  money: (cents: number, currency: string) => string;
  /** Takes a Date, milliseconds or ISO text. With no options it gives a medium-length date. */
  date: (value: Date | number | string, options?: Intl.DateTimeFormatOptions) => string;
  parseNumber: (text: string) => ParseResult;
  /** Gives exact whole cents, and never rounds. */
  parseMoney: (text: string, currency?: string) => ParseResult;
  /** The text to start a price field with, which `parseMoney` reads back unchanged. */
  moneyInput: (cents: number, currency?: string) => string;
  /** Reads a day typed in numbers, and gives it as `2026-03-01`. */
  parseDate: (text: string) => ParseResult<string>;
  /** The text to start a date field with, which `parseDate` reads back unchanged. */
  dateInput: (day: string) => string;
}
