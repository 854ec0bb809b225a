import * as z from 'zod';

export const PASSWORD_LENGTH = { min: 8, max: 128 };

/** Text pasted from right-to-left mail brings invisible direction marks with it. */
const visible = (text: string) => text.normalize('NFKC').replace(/\p{Cf}/gu, '');

export const normalizeEmail = (text: string) => visible(text).trim().toLowerCase();

function normalizeCode(text: string): string {
  // Both Arabic-Indic ranges start at a multiple of 16.
  return visible(text)
    .replace(/[\s-]/g, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

const email = z
  .string('server.fields.email')
  .overwrite(normalizeEmail)
  .max(254, 'server.fields.email')
  .pipe(z.email('server.fields.email'));

const password = z
  .string('server.fields.passwordRequired')
  .max(PASSWORD_LENGTH.max, 'server.fields.passwordTooLong');

const newPassword = password.min(PASSWORD_LENGTH.min, 'server.fields.passwordTooShort');

export const signUpInput = z.object({
  email,
  password: newPassword,
  name: z.string().trim().max(100, 'server.fields.nameTooLong').default(''),
});

export const signInInput = z.object({
  email,
  password: password.min(1, 'server.fields.passwordRequired'),
});

export const resendInput = z.object({ email, type: z.literal('email-verification') });

export const verifyInput = z.object({
  email,
  otp: z
    .string('server.fields.code')
    .overwrite(normalizeCode)
    .regex(/^\d{6}$/, 'server.fields.code'),
  password: newPassword.optional(),
});

export type SignUpInput = z.output<typeof signUpInput>;
export type SignInInput = z.output<typeof signInInput>;
export type VerifyInput = z.output<typeof verifyInput>;
