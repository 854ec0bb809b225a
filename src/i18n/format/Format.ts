export type ParseFailure = 'empty' | 'invalid' | 'ambiguous' | 'tooPrecise' | 'tooLarge';

/** A number, or why there is none, with a message in the user's language. */
export type ParseResult =
  { ok: true; value: number } | { ok: false; reason: ParseFailure; message: string };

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
}
