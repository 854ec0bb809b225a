import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';

import { secondsFromNow, type Database } from '../database/tables.ts';
import type { PushTables } from './tables.ts';

/** Nothing here sees a hosted provider's session end, so its token lasts this long unrenewed. */
const HOSTED_SESSION_SECONDS = 30 * 24 * 60 * 60;

type Holder = Pick<PushTables['keelsonPushToken'], 'userId' | 'sessionId' | 'localSessionId'>;

/** Tokens whose session is still good. An expired session keeps its row until the clean-up. */
export function liveTokens(db: Database) {
  return db
    .selectFrom('keelsonPushToken as push')
    .innerJoin('user', 'user.id', 'push.userId')
    .leftJoin('session', 'session.id', 'push.localSessionId')
    .select(['push.id', 'push.token'])
    .where(sql.ref('user.bannedAt'), 'is', null)
    .where((row) =>
      row.or([
        row('session.expiresAt', '>', secondsFromNow(0)),
        row.and([
          row('push.localSessionId', 'is', null),
          row('push.registeredAt', '>', secondsFromNow(-HOSTED_SESSION_SECONDS)),
        ]),
      ]),
    );
}

function tokensOf(db: Database, { userId, sessionId }: Omit<Holder, 'localSessionId'>) {
  return db
    .deleteFrom('keelsonPushToken')
    .where('userId', '=', userId)
    .where('sessionId', '=', sessionId);
}

/** Makes `token` the session's only one, and takes it from whichever session had it. */
export async function saveToken(db: Database, holder: Holder, token: string): Promise<void> {
  const registeredAt = secondsFromNow(0);
  const row = { id: randomUUID(), ...holder, registeredAt };
  await tokensOf(db, holder).where('token', '!=', token).execute();

  const renewed = await db
    .updateTable('keelsonPushToken')
    .set({ registeredAt })
    .where('token', '=', token)
    .where('userId', '=', holder.userId)
    .where('sessionId', '=', holder.sessionId)
    .returning('id')
    .executeTakeFirst();
  if (renewed) return;

  await db
    .insertInto('keelsonPushToken')
    .values({ ...row, token })
    .onConflict((conflict) => conflict.column('token').doUpdateSet(row))
    .execute();
}

export async function dropSessionToken(db: Database, userId: string, sessionId: string) {
  await tokensOf(db, { userId, sessionId }).execute();
}

export async function dropToken(db: Database, id: string): Promise<void> {
  await db.deleteFrom('keelsonPushToken').where('id', '=', id).execute();
}

export async function dropUnrenewedTokens(db: Database): Promise<void> {
  await db
    .deleteFrom('keelsonPushToken')
    .where('localSessionId', 'is', null)
    .where('registeredAt', '<=', secondsFromNow(-HOSTED_SESSION_SECONDS))
    .execute();
}
