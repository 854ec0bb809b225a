import { hashPassword } from 'better-auth/crypto';
import * as z from 'zod';

import type { Database } from '../../database/tables.ts';
import { advanceSignIn } from '../advanceSignIn.ts';
import { callAuth, toApiError } from '../bridge.ts';
import { codeError } from '../codes.ts';
import { code, email, name, newPassword } from '../inputs.ts';
import { mailCode, spendMailedCode } from '../mailCode.ts';
import { findPasswordHash, storePasswordHash } from '../passwords.ts';
import { signInRoute } from '../route.ts';
import { findAttempt, isContested, recordAttempt } from '../signUpAttempts.ts';
import { claimAccount, findUser, updateUser, type StoredUser } from '../users.ts';

const needs = { identifier: 'email', factor: 'password' } as const;

const signUp = signInRoute(
  '/sign-up/email',
  { ...needs, input: z.object({ email, password: newPassword, name: name.default('') }) },
  async (c, input) => {
    const { auth, db } = c.var.services;
    const { status, body } = await callAuth(auth, c, input);
    const user = await findUser(db, 'email', input.email);
    const lostRace = body?.code === 'FAILED_TO_CREATE_USER';
    if (!user || (status >= 400 && !lostRace)) throw toApiError(status, body?.code);

    // For an address that is already taken, Better Auth answers with a made-up id.
    const openedAccount = body?.user?.id === user.id;
    await recordAttempt(db, { ...input, userId: user.id, openedAccount });
    await mailCode(c, 'email-verification', input.email);
    return { user: { email: input.email, name: input.name, emailVerified: false } };
  },
);

/**
 * The code proves who owns the address, not who chose the stored password. So the password sent
 * with the code wins. If none was sent and sign-ups disagree, any of them could be a stranger's,
 * and none is kept.
 */
async function ownersChoice(db: Database, user: StoredUser, password?: string) {
  if (password !== undefined) {
    const [attempt, hash] = await Promise.all([
      findAttempt(db, user.id, password),
      hashPassword(password),
    ]);
    return { name: attempt?.name ?? '', hash };
  }
  if (await isContested(db, user.id)) return { name: '', hash: undefined };
  return { name: user.name, hash: await findPasswordHash(db, user.id) };
}

const verify = signInRoute(
  '/email-otp/verify-email',
  { ...needs, input: z.object({ email, otp: code, password: newPassword.optional() }) },
  async (c, input) => {
    const { db } = c.var;
    const user = await spendMailedCode(c, 'email-verification', input);
    if (user.emailVerified) throw codeError();

    const choice = await ownersChoice(db, user, input.password);
    await claimAccount(db, user, async (claim) => {
      await updateUser(claim, user.id, { name: choice.name });
      if (choice.hash) await storePasswordHash(claim, user.id, choice.hash);
    });
    return advanceSignIn(c, { userId: user.id, firstFactor: 'email_code' });
  },
);

export const signUpRoutes = [signUp, verify];
