import { Hono } from 'hono';

import type { AccountDetails } from '../../wire/account.ts';
import { CREDENTIAL } from '../auth/passwords.ts';
import { requireCaller } from '../auth/route.ts';
import { countBackupCodes } from '../auth/secondFactors/backupCodes.ts';
import { enrolledFactors } from '../auth/secondFactors/enrolment.ts';
import type { Database } from '../database/tables.ts';
import type { Caller, ServerEnv } from '../http/context.ts';

export async function readCredentials(db: Database, userId: string) {
  const accounts = await db
    .selectFrom('account')
    .select(['id', 'providerId as provider', 'label'])
    .where('userId', '=', userId)
    .orderBy('createdAt')
    .execute();
  const passkeys = await db
    .selectFrom('keelsonPasskey')
    .select(['id', 'name', 'createdAt'])
    .where('userId', '=', userId)
    .orderBy('createdAt')
    .execute();
  return {
    hasPassword: accounts.some(({ provider }) => provider === CREDENTIAL),
    passkeys,
    connections: accounts
      .filter(({ provider }) => provider !== CREDENTIAL)
      .map(({ id, provider, label }) => ({ id, provider, label: label ?? provider })),
  };
}

async function readSessions(db: Database, caller: Caller): Promise<AccountDetails['sessions']> {
  const now = new Date().toISOString();
  const rows = await db
    .selectFrom('session')
    .select(['id', 'userAgent', 'ipAddress', 'updatedAt'])
    .where('userId', '=', caller.user.id)
    .where('expiresAt', '>', now)
    .orderBy('updatedAt', 'desc')
    .execute();
  const sessions = rows.map(({ id, userAgent, ipAddress, updatedAt }) => ({
    id,
    current: id === caller.session.id,
    userAgent: userAgent || null,
    ipAddress: ipAddress || null,
    lastActiveAt: id === caller.session.id ? now : new Date(updatedAt).toISOString(),
  }));
  return sessions.sort((a, b) => Number(b.current) - Number(a.current));
}

export const detailsRoute = new Hono<ServerEnv>().get('/account', async (c) => {
  const { db } = c.var;
  const caller = await requireCaller(c);
  const userId = caller.user.id;
  const details: AccountDetails = {
    ...(await readCredentials(db, userId)),
    secondFactors: await enrolledFactors(db, userId),
    backupCodesLeft: await countBackupCodes(db, userId),
    sessions: await readSessions(db, caller),
  };
  return c.json(details);
});
