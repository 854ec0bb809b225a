import { EventEmitter } from 'node:events';

import { secondsFromNow, type Database } from '../database/tables.ts';
import type { PushTables } from './tables.ts';

export type QueuedMessage = PushTables['keelsonPushMessage'];

/** How long a message is retried, and how long Expo keeps a receipt. */
export const DAY_SECONDS = 24 * 60 * 60;

/** Tells this process's sender not to wait for its next round. */
export const queueEvents = new EventEmitter<{ added: [] }>().setMaxListeners(0);

const STAGES = {
  unsent: { receiptId: 'is', holdSeconds: 2 * 60 },
  sent: { receiptId: 'is not', holdSeconds: 15 * 60 },
} as const;

/**
 * Takes due messages by putting them off, in one statement, so no two replicas get the same one.
 * Whatever the taker doesn't finish, because Expo or the process failed, falls due again.
 */
export async function claim(
  db: Database,
  stage: keyof typeof STAGES,
  limit: number,
): Promise<QueuedMessage[]> {
  const { receiptId, holdSeconds } = STAGES[stage];
  const now = secondsFromNow(0);
  const due = await db
    .selectFrom('keelsonPushMessage')
    .select('id')
    .where('receiptId', receiptId, null)
    .where('dueAt', '<=', now)
    .where('expiresAt', '>', now)
    .orderBy('dueAt')
    .limit(limit)
    .execute();
  if (due.length === 0) return [];

  const ids = due.map(({ id }) => id);
  const claimed = await db
    .updateTable('keelsonPushMessage')
    .set((row) => ({ dueAt: secondsFromNow(holdSeconds), attempts: row('attempts', '+', 1) }))
    .where('id', 'in', ids)
    .where('dueAt', '<=', now)
    .returningAll()
    .execute();
  return claimed.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** Waits twice as long after each failure, from 15 seconds up to an hour. */
export async function retryLater(db: Database, { id, attempts }: QueuedMessage): Promise<void> {
  const dueAt = secondsFromNow(Math.min(15 * 2 ** (attempts - 1), 60 * 60));
  await db.updateTable('keelsonPushMessage').set({ dueAt }).where('id', '=', id).execute();
}

export async function awaitReceipt(db: Database, { id }: QueuedMessage, receiptId: string) {
  const dueAt = secondsFromNow(STAGES.sent.holdSeconds);
  await db
    .updateTable('keelsonPushMessage')
    .set({ receiptId, content: null, dueAt, expiresAt: secondsFromNow(DAY_SECONDS) })
    .where('id', '=', id)
    .execute();
}

export async function finish(db: Database, { id }: QueuedMessage): Promise<void> {
  await db.deleteFrom('keelsonPushMessage').where('id', '=', id).execute();
}

export async function dropExpiredMessages(db: Database): Promise<void> {
  await db.deleteFrom('keelsonPushMessage').where('expiresAt', '<=', secondsFromNow(0)).execute();
}
