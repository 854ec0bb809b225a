import { numberFormat } from './intlFormats';
import { plainText } from './plainText';

// From ISO 4217. Intl's own figures differ between engines, and a stored amount must not.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

const COMMON_CODES = 'aed|aud|cad|chf|cny|egp|eur|gbp|inr|jpy|sar|usd';
// As in US$ and R$. Not any letters: the k in 12k€ multiplies.
const COUNTRIES = 'a|au|c|ca|cn|e|hk|jp|mx|nt|nz|r|s|us';
const SIGN = new RegExp(
  `^((${COUNTRIES})?\\p{Sc}( ?(us|ca|au))?|${COMMON_CODES}|kr\\.?|rs\\.?|zł|kč|円|元` +
    // Arabic abbreviations, such as ر.س. and ج.م.
    '|[\\u0621-\\u064a]\\.[\\u0621-\\u064a]\\.?)$',
  'iu',
);

export function currencyCode(currency: string): string {
  const code = String(currency).trim().toUpperCase();
  if (!/^[A-Z]{3}$/.test(code)) {
    throw new RangeError(`"${currency}" is not a currency code such as "USD".`);
  }
  return code;
}

/** How many decimals the currency's smallest unit has. Two when no currency is named. */
export function decimalsOf(currency: string | undefined): number {
  if (currency === undefined) return 2;
  const code = currencyCode(currency);
  if (NO_DECIMALS.includes(code)) return 0;
  return THREE_DECIMALS.includes(code) ? 3 : 2;
}

/** The currency's code, and its sign as the locale writes it. */
export function namesOf(currency: string, locale: string): string[] {
  const code = currencyCode(currency);
  const options = { minimumFractionDigits: 0, maximumFractionDigits: 0 };
  const one = numberFormat(locale, { style: 'currency', currency: code, ...options }).format(1);
  return [code, plainText(one).replace('1', '').trim()];
}

/** Takes a currency sign off one end. Other words stay, so that `12k` is not read as 12. */
export function withoutCurrency(text: string, names: readonly string[]): string {
  const isSign = (part: string) =>
    SIGN.test(part) || names.some((name) => name.toLowerCase() === part.toLowerCase());
  const minus = /^[+-]/.exec(text)?.[0] ?? '';
  const rest = text.slice(minus.length);

  // Longest first, so that the dot in "Rs.5" goes with the sign and the one in "$.50" doesn't.
  for (let length = Math.min(rest.length, 12); length > 0; length--) {
    if (isSign(rest.slice(0, length).trim())) return minus + rest.slice(length).trim();
    if (isSign(rest.slice(-length).trim())) return minus + rest.slice(0, -length).trim();
  }
  return text;
}
