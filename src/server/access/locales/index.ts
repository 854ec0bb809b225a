import ar from './ar.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };

/** Whole locale files, with their words under `server`, to merge with the package's. */
export const accessLocales = { en, ar };
