import { withoutCurrency } from './currencies';
import { plainText } from './plainText';
import type { Separators } from './separators';

/** A number as its digits, so that no float comes between the text and whole cents. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
  /** Written like `1.200`, which someone from another locale would mean as thousands. */
  looksGrouped: boolean;
}

type Refusal = 'empty' | 'invalid' | 'ambiguous';

const ARABIC_DECIMAL = '\u066b';
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$/;
const GROUPED_INDIAN = /^[1-9]\d?(_\d{2})+_\d{3}$/;
/** One mark before exactly three digits: the only shape that has two readings. */
const EITHER = /^[1-9]\d*[.,]\d{3}$/;

/** Leaves digits, `.`, `,`, the Arabic decimal mark, and a space for what only ever groups. */
function unifyMarks(text: string): string {
  return text
    .replace(/['`\u00b4\u02bc\u2018\u2019\u066c]/g, ' ')
    .replace(/[\u060c\u2e41\u3001]/g, ',')
    .replace(/\u3002/g, '.');
}

/** The index of the decimal mark, or the text's length when every mark separates groups. */
function findDecimalMark(text: string, separators: Separators): number | 'ambiguous' {
  if (text.includes(ARABIC_DECIMAL)) return text.indexOf(ARABIC_DECIMAL);
  const index = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  const mark = text.charAt(index);
  if (index === -1 || text.indexOf(mark) !== index) return text.length;
  if (!EITHER.test(text) || mark === unifyMarks(separators.decimal)) return index;
  return mark === unifyMarks(separators.group) && index <= 3 ? text.length : 'ambiguous';
}

function ungroup(text: string): string | undefined {
  const marks = new Set(text.match(/\D/g));
  if (marks.size === 0) return text;
  const shape = text.replace(/\D/g, '_');
  const regular = marks.size === 1 && (GROUPED.test(shape) || GROUPED_INDIAN.test(shape));
  return regular ? text.replace(/\D/g, '') : undefined;
}

/** Reads a typed number. The locale decides only where the text itself has two readings. */
export function readDecimal(
  input: string,
  separators: Separators,
  currencyNames: readonly string[] = [],
): Decimal | Refusal {
  const plain = plainText(input);
  if (plain === '') return 'empty';
  const bare = unifyMarks(withoutCurrency(plain, currencyNames));
  const [, sign, text] = /^([+-]?) ?([\d., \u066b]+)$/.exec(bare) ?? [];
  if (text === undefined || !/\d/.test(text)) return 'invalid';

  const index = findDecimalMark(text, separators);
  if (index === 'ambiguous') return index;
  const whole = ungroup(text.slice(0, index));
  const fraction = text.slice(index + 1);
  if (whole === undefined || /\D/.test(fraction)) return 'invalid';
  const looksGrouped = fraction !== '' && EITHER.test(text) && index <= 3;
  return { negative: sign === '-', whole, fraction, looksGrouped };
}
