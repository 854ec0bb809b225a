import { createHash } from 'node:crypto';
import { sql } from 'kysely';

import { secondsFromNow, type Database } from '../database/tables.ts';
import { ApiError } from './ApiError.ts';

export interface Limit {
  name: string;
  max: number;
  seconds: number;
}

/** Hashed, so that the table is no list of the addresses people typed. */
function keyFor({ name }: Limit, subject: string): string {
  return `${name}:${createHash('sha256').update(subject).digest('base64url')}`;
}

/** Counts one attempt, in one statement so that processes can share the count, or throws a 429. */
export async function countAttempt(db: Database, limit: Limit, subject: string): Promise<void> {
  const now = new Date();
  const hasEnded = sql`"keelsonRateLimit"."expiresAt" <= ${now.toISOString()}`;
  const { count, expiresAt } = await db
    .insertInto('keelsonRateLimit')
    .values({ key: keyFor(limit, subject), count: 1, expiresAt: secondsFromNow(limit.seconds) })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        count: sql`case when ${hasEnded} then 1 else "keelsonRateLimit"."count" + 1 end`,
        expiresAt: sql`case when ${hasEnded}
          then excluded."expiresAt" else "keelsonRateLimit"."expiresAt" end`,
      }),
    )
    .returning(['count', 'expiresAt'])
    .executeTakeFirstOrThrow();
  if (count <= limit.max) return;

  const retryAfter = Math.ceil((Date.parse(expiresAt) - now.getTime()) / 1000);
  const values = { count: Math.ceil(retryAfter / 60) };
  throw new ApiError(429, 'RATE_LIMITED', { retryAfter, values });
}

/** Takes back an attempt that proved right, and leaves other people's wrong ones counted. */
export async function refundAttempt(db: Database, limit: Limit, subject: string): Promise<void> {
  await db
    .updateTable('keelsonRateLimit')
    .set((row) => ({ count: row('count', '-', 1) }))
    .where('key', '=', keyFor(limit, subject))
    .where('count', '>', 0)
    .execute();
}

export async function forgetAttempts(db: Database, limit: Limit, subject: string): Promise<void> {
  await db.deleteFrom('keelsonRateLimit').where('key', '=', keyFor(limit, subject)).execute();
}
