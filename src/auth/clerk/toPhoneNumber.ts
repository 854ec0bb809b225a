import { normalizeCode } from 'keelson/i18n';

/** A number as Clerk stores it, from one typed with other digits or separators. */
export const toPhoneNumber = (typed: string) => normalizeCode(typed).replace(/[().]/g, '');
