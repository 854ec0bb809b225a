import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';

import type { Database } from '../database/tables.ts';
import type { RequestContext } from '../http/context.ts';
import { notifyOwner } from './notifyOwner.ts';
import { clearAttempts } from './signUpAttempts.ts';
import { revokeTokens } from './tokens.ts';
import { changeUser } from './users.ts';

/** The provider under which Better Auth keeps a password. */
export const CREDENTIAL = 'credential';

export async function findPasswordHash(db: Database, userId: string): Promise<string | undefined> {
  const credential = await db
    .selectFrom('account')
    .select('password')
    .where('userId', '=', userId)
    .where('providerId', '=', CREDENTIAL)
    .executeTakeFirst();
  return credential?.password ?? undefined;
}

export async function storePasswordHash(db: Database, userId: string, hash: string): Promise<void> {
  const now = new Date().toISOString();
  const changes = { password: hash, updatedAt: now };
  const credential = { userId, providerId: CREDENTIAL, accountId: userId };
  await db
    .insertInto('account')
    .values({ id: randomUUID(), createdAt: now, ...credential, ...changes })
    .onConflict((conflict) => conflict.columns(['providerId', 'accountId']).doUpdateSet(changes))
    .execute();
}

export async function changePassword(
  c: RequestContext,
  userId: string,
  input: { password: string; signOutOfOtherSessions: boolean },
): Promise<void> {
  const currentSession = (await c.var.getCaller())?.session.id ?? '';
  const hash = await hashPassword(input.password);
  await changeUser(c.var.db, userId, async (db) => {
    await storePasswordHash(db, userId, hash);
    await clearAttempts(db, userId);
    await revokeTokens(db, userId);
    if (!input.signOutOfOtherSessions) return;
    await db
      .deleteFrom('session')
      .where('userId', '=', userId)
      .where('id', '!=', currentSession)
      .execute();
  });
  await notifyOwner(c, userId, 'passwordChanged');
}
