import { createHash } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';

import { secondsFromNow, type Database } from '../database/tables.ts';
import { ApiError } from './ApiError.ts';
import type { ServerEnv, User } from './context.ts';

// Long enough for a phone that lost a reply and then stayed offline for weeks.
const KEEP_SECONDS = 90 * 24 * 60 * 60;

interface Attempt {
  userId: string;
  key: string;
  fingerprint: string;
}

interface StoredReply {
  version: 1;
  status: number;
  headers: [string, string][];
  body: string;
}

class Refused extends Error {}

async function fingerprintOf(c: Context): Promise<string> {
  const { pathname, search } = new URL(c.req.url);
  return createHash('sha256')
    .update(`${c.req.method} ${pathname}${search}\n`)
    .update(Buffer.from(await c.req.arrayBuffer()))
    .digest('base64url');
}

/** Takes the key, or gives the reply of the request that took it first. */
async function claimOrReplay(db: Database, attempt: Attempt): Promise<Response | undefined> {
  // The write comes first so that a concurrent twin waits on the row until this one commits.
  const record = await db
    .insertInto('keelsonIdempotencyKey')
    .values({ ...attempt, expiresAt: secondsFromNow(KEEP_SECONDS) })
    .onConflict((conflict) => conflict.columns(['userId', 'key']).doUpdateSet({ key: attempt.key }))
    .returning(['fingerprint', 'reply'])
    .executeTakeFirstOrThrow();
  if (record.fingerprint !== attempt.fingerprint) throw new ApiError(422, 'IDEMPOTENCY_KEY_REUSED');
  if (record.reply === null) return undefined;

  const { status, headers, body }: StoredReply = JSON.parse(record.reply);
  headers.push(['Idempotency-Replayed', 'true']);
  return new Response(body || null, { status, headers });
}

async function remember(db: Database, { userId, key }: Attempt, response: Response) {
  const reply: StoredReply = {
    version: 1,
    status: response.status,
    headers: [...response.headers].filter(([name]) => /^(content-type|location|etag)$/.test(name)),
    body: await response.clone().text(),
  };
  await db
    .updateTable('keelsonIdempotencyKey')
    .set({ reply: JSON.stringify(reply) })
    .where('userId', '=', userId)
    .where('key', '=', key)
    .execute();
}

/**
 * Runs the rest of a write in one transaction, which an error reply rolls back. A request with an
 * `Idempotency-Key` has its reply stored in that transaction, and a repeat gets it again.
 * Goes after `requireUser`.
 */
export const idempotent: MiddlewareHandler<ServerEnv & { Variables: { user: User } }> = async (
  c,
  next,
) => {
  const key = c.req.header('Idempotency-Key');
  if (key !== undefined && !/^[ -~]{1,255}$/.test(key)) {
    throw new ApiError(400, 'INVALID_IDEMPOTENCY_KEY');
  }
  // The body is read before the transaction opens, so that a slow upload holds no lock.
  const fingerprint = await fingerprintOf(c);
  const attempt = key === undefined ? undefined : { userId: c.var.user.id, key, fingerprint };

  const { db } = c.var;
  try {
    return await db.transaction().execute(async (transaction) => {
      const replay = attempt && (await claimOrReplay(transaction, attempt));
      if (replay) return replay;
      c.set('db', transaction);
      await next();
      if (c.res.status >= 400) throw new Refused();
      if (attempt) await remember(transaction, attempt, c.res);
      return undefined;
    });
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  } finally {
    c.set('db', db);
  }
};
