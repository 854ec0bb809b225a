/** The ISO 4217 code that prices are in. */
export const CURRENCY = 'USD';
