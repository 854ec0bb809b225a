import type { Project } from './project';

/** Text pasted from right-to-left mail brings invisible direction marks with it. */
const visible = (text: string) => text.normalize('NFKC').replace(/\p{Cf}/gu, '');

export function readEmail({ failure }: Project, text: string): string {
  const email = visible(text).trim().toLowerCase();
  if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email)) throw failure('INVALID_EMAIL');
  return email;
}

export function readCode({ failure }: Project, text: string): string {
  const code = visible(text)
    // Both Arabic-Indic ranges start at a multiple of 16.
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\s\p{Pd}]/gu, '');
  if (code === '') throw failure('CODE_REQUIRED');
  return code;
}

/** Supabase takes an empty new password for "no change", and reports success. */
export function readPassword({ failure }: Project, password: string): string {
  if (password === '') throw failure('PASSWORD_REQUIRED');
  return password;
}
