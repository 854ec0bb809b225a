import * as z from 'zod';

export const PASSWORD_LENGTH = { min: 8, max: 128 };

/** Text pasted from right-to-left mail brings invisible direction marks with it. */
const visible = (text: string) => text.normalize('NFKC').replace(/\p{Cf}/gu, '');

/** Both Arabic-Indic ranges start at a multiple of 16. */
const withAsciiDigits = (text: string) =>
  visible(text).replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

export const normalizeEmail = (text: string) => visible(text).trim().toLowerCase();

/** Better Auth needs an address for every account, so one without gets a reserved domain. */
export const isPlaceholder = (address: string) => address.endsWith('.invalid');

function normalizeCode(text: string): string {
  return withAsciiDigits(text)
    .replace(/[\s\p{Pd}]/gu, '')
    .toLowerCase();
}

function normalizePhoneNumber(text: string): string {
  // "+44 (0)20…" shows a zero that is dialled only from inside the country.
  return withAsciiDigits(text)
    .replace('(0)', '')
    .replace(/[\s\p{Pd}()./]/gu, '')
    .replace(/^00/, '+');
}

const normalizeUsername = (text: string) =>
  withAsciiDigits(text).trim().replace(/^@/, '').toLowerCase();

export const email = z
  .string('server.fields.email')
  .overwrite(normalizeEmail)
  .max(254, 'server.fields.email')
  .refine((address) => !isPlaceholder(address), 'server.fields.emailUndeliverable')
  .pipe(z.email('server.fields.email'));

export const phoneNumber = z
  .string('server.fields.phoneNumber')
  .overwrite(normalizePhoneNumber)
  .regex(/^\+[1-9]\d{6,14}$/, 'server.fields.phoneNumber');

/** It needs a letter, so that it is never taken for a phone number. */
export const username = z
  .string('server.fields.username')
  .overwrite(normalizeUsername)
  .regex(/^(?=.*[a-z])[a-z\d._-]{3,30}$/, 'server.fields.username');

const anyPassword = z
  .string('server.fields.passwordRequired')
  .max(PASSWORD_LENGTH.max, 'server.fields.passwordTooLong');

export const password = anyPassword.min(1, 'server.fields.passwordRequired');
export const newPassword = anyPassword.min(PASSWORD_LENGTH.min, 'server.fields.passwordTooShort');

export const name = z.string().trim().max(100, 'server.fields.nameTooLong');

export const anyCode = z
  .string('server.fields.codeRequired')
  .overwrite(normalizeCode)
  .min(1, 'server.fields.codeRequired');

export const code = z
  .string('server.fields.code')
  .overwrite(normalizeCode)
  .regex(/^\d{6}$/, 'server.fields.code');

/** Something that the server handed out: an id, a ticket, a challenge or an attempt. */
export const token = z.string().trim().min(1).max(2048);

export const webAuthnResponse = z.record(z.string(), z.unknown());

export const signedMessage = z.object({ message: z.string(), signature: z.string().trim() });
