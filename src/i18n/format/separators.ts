import { numberFormat } from './intlFormats';
import { plainText } from './plainText';

export interface Separators {
  decimal: string;
  group: string;
}

/** Read from a formatted sample, because Hermes on iOS has no `NumberFormat.formatToParts`. */
export function separatorsOf(locale: string): Separators {
  const sample = plainText(numberFormat(locale).format(1234567.5));
  const [, group = '', decimal = '.'] = /4(\D?)567(\D)5/.exec(sample) ?? [];
  return { decimal, group };
}
