import { createHmac } from 'node:crypto';
import { constantTimeEqual, generateRandomString } from 'better-auth/crypto';

import { secondsFromNow } from '../database/tables.ts';
import { ApiError } from '../http/ApiError.ts';
import type { Services } from '../services.ts';

const LIFE_SECONDS = 10 * 60;
const MAX_GUESSES = 5;

/** What a code is for, and whom: it works for nothing else. */
export type CodeScope = [purpose: string, ...subjects: string[]];

/** Keyed, because a plain hash of six digits is undone by trying them all. */
function keyedHash({ auth }: Services, parts: string[]): string {
  const hmac = createHmac('sha256', auth.options.secret).update(JSON.stringify(parts));
  return `v1:${hmac.digest('base64url')}`;
}

export function codeError(code: Uppercase<string> = 'INVALID_OTP'): ApiError {
  const status = code === 'TOO_MANY_ATTEMPTS' ? 403 : 400;
  return new ApiError(status, code, { fields: { code: `server.errors.${code}` } });
}

/** Makes a six-digit code, which replaces any earlier one of its scope. `revokeTokens` ends a user's. */
export async function createCode(
  services: Services,
  scope: CodeScope,
  userId: string | null = null,
): Promise<string> {
  const code = generateRandomString(6, '0-9');
  const digest = keyedHash(services, [...scope, code]);
  const row = { userId, digest, guesses: 0, expiresAt: secondsFromNow(LIFE_SECONDS) };
  await services.db
    .insertInto('keelsonCode')
    .values({ key: keyedHash(services, scope), ...row })
    .onConflict((conflict) => conflict.column('key').doUpdateSet(row))
    .execute();
  return code;
}

/** Throws unless the code is right and this request is the one that spends it. */
export async function spendCode(services: Services, scope: CodeScope, code: string): Promise<void> {
  const { db } = services;
  const key = keyedHash(services, scope);
  // Counted before it is compared, so that simultaneous guesses can't share one turn.
  const stored = await db
    .updateTable('keelsonCode')
    .set((row) => ({ guesses: row('guesses', '+', 1) }))
    .where('key', '=', key)
    .returningAll()
    .executeTakeFirst();
  if (!stored) throw codeError();
  if (stored.expiresAt <= new Date().toISOString()) throw codeError('OTP_EXPIRED');
  if (stored.guesses > MAX_GUESSES) throw codeError('TOO_MANY_ATTEMPTS');
  if (!constantTimeEqual(stored.digest, keyedHash(services, [...scope, code]))) throw codeError();

  const { numDeletedRows } = await db
    .deleteFrom('keelsonCode')
    .where('key', '=', key)
    .where('digest', '=', stored.digest)
    .executeTakeFirstOrThrow();
  if (!numDeletedRows) throw codeError();
}
