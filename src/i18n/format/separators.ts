import { numberFormat } from './intlFormats';
import { plainText } from './plainText';

export interface Separators {
  decimal: string;
  group: string;
}

/** Read from a formatted sample, because Hermes on iOS has no `NumberFormat.formatToParts`. */
export function separatorsOf(locale: string, options?: Intl.NumberFormatOptions): Separators {
  const sample = plainText(numberFormat(locale, options).format(1234567.5));
  const [, group = '', decimal = '.'] = /4(\D?)567(\D)5/.exec(sample) ?? [];
  return { decimal, group };
}

/** Some locales, such as de-AT and fr-CH, mark money differently from other numbers. */
export function moneySeparatorsOf(locale: string): Separators {
  const money = separatorsOf(locale, { style: 'currency', currency: 'USD' });
  // Cape Verde shows its currency sign as the decimal mark, but types a comma.
  return money.decimal === '$' ? separatorsOf(locale) : money;
}
