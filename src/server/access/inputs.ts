import * as z from 'zod';

export const id = z.string().min(1).max(100);

/** A role or a plan. The rules decide whether it exists. */
export const choice = z.string().trim().max(100);

/** One line of text with something visible in it. */
export function line(max: number, messages: { empty: string; tooLong: string }) {
  return z
    .string(messages.empty)
    .overwrite((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .regex(/[^\s\p{Cf}]/u, messages.empty)
    .max(max, messages.tooLong);
}
