import { hashPassword, verifyPassword } from 'better-auth/crypto';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext } from '../../http/context.ts';
import { countAttempt, forgetAttempts, refundAttempt } from '../../http/rateLimit.ts';
import { advanceSignIn } from '../advanceSignIn.ts';
import { email, password, phoneNumber, username } from '../inputs.ts';
import { networkOf, PASSWORD_LIMIT, SPREAD_PASSWORD_LIMIT } from '../limits.ts';
import { mailCode } from '../mailCode.ts';
import { findPasswordHash } from '../passwords.ts';
import { signInRoute } from '../route.ts';
import { findAttempt } from '../signUpAttempts.ts';
import { findUser, realEmail, type Identifier } from '../users.ts';

const REFUSALS = {
  email: 'INVALID_EMAIL_OR_PASSWORD',
  username: 'INVALID_USERNAME_OR_PASSWORD',
  phoneNumber: 'INVALID_PHONE_NUMBER_OR_PASSWORD',
} as const;

/** Takes as long when there is no password to compare with. */
async function isRight(c: RequestContext, userId: string, guess: string): Promise<boolean> {
  const hash = await findPasswordHash(c.var.db, userId);
  if (!hash) return hashPassword(guess).then(() => false);
  if (!(await verifyPassword({ hash, password: guess }))) return false;
  // Hashing is slow enough for a reset to land in the meantime.
  return hash === (await findPasswordHash(c.var.db, userId));
}

async function signIn(c: RequestContext, kind: Identifier, identifier: string, guess: string) {
  const { db } = c.var;
  // Counted by what was typed, so that an unknown identifier is limited just like a known one.
  const guesser = `${identifier} ${networkOf(c)}`;
  await countAttempt(db, PASSWORD_LIMIT, guesser);
  await countAttempt(db, SPREAD_PASSWORD_LIMIT, identifier);

  const user = await findUser(db, kind, identifier);
  const matches = await isRight(c, user?.id ?? '', guess);
  if (user && matches && (user.emailVerified || !realEmail(user))) {
    await forgetAttempts(db, PASSWORD_LIMIT, guesser);
    await refundAttempt(db, SPREAD_PASSWORD_LIMIT, identifier);
    return advanceSignIn(c, { userId: user.id, firstFactor: 'password' });
  }

  const attempt = kind === 'email' && (await findAttempt(db, user?.id, guess));
  if (!user || !(matches || attempt)) throw new ApiError(401, REFUSALS[kind]);
  await mailCode(c, 'email-verification', user.email);
  throw new ApiError(403, 'EMAIL_NOT_VERIFIED');
}

export const passwordRoutes = [
  signInRoute(
    '/sign-in/email',
    { factor: 'password', identifier: 'email', input: z.object({ email, password }) },
    (c, input) => signIn(c, 'email', input.email, input.password),
  ),
  signInRoute(
    '/sign-in/username',
    { factor: 'password', identifier: 'username', input: z.object({ username, password }) },
    (c, input) => signIn(c, 'username', input.username, input.password),
  ),
  signInRoute(
    '/sign-in/phone-number',
    { factor: 'password', identifier: 'phone', input: z.object({ phoneNumber, password }) },
    (c, input) => signIn(c, 'phoneNumber', input.phoneNumber, input.password),
  ),
];
