import { randomUUID } from 'node:crypto';
import type { ExpoPushMessage } from 'expo-server-sdk';

import { secondsFromNow, type Database } from '../database/tables.ts';
import { DAY_SECONDS, queueEvents } from './queue.ts';
import { liveTokens } from './tokens.ts';

const MAX_BYTES = 4096;
/** Keeps each statement well under the databases' limits on parameters. */
const ROWS_AT_ONCE = 500;

/** Expo's message format, addressed to users. */
export interface PushMessage extends Omit<ExpoPushMessage, 'to'> {
  /** One user's id, or several. */
  to: string | readonly string[];
  /** The screen that a tap opens, such as `/products/42`. It travels as `data.path`. */
  path?: string;
}

function inBatches<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_AT_ONCE) }, (_, index) =>
    items.slice(index * ROWS_AT_ONCE, (index + 1) * ROWS_AT_ONCE),
  );
}

function toContent({ path, ...message }: Omit<PushMessage, 'to'>): string {
  if (path !== undefined) {
    if (!/^\/(?![/\\])/.test(path)) {
      const given = JSON.stringify(path);
      throw new Error(`A push message's path must be in the app, such as /settings, not ${given}.`);
    }
    message.data = { ...message.data, path };
  }
  const bytes = Buffer.byteLength(JSON.stringify(message));
  if (bytes > MAX_BYTES) {
    throw new Error(`A push message holds ${MAX_BYTES} bytes at most, and this one has ${bytes}.`);
  }
  return JSON.stringify({ version: 1, message });
}

/**
 * Queues a notification for every signed-in device of the given users, and gives their number.
 * It never waits for Expo. Given a transaction, it sends nothing unless that commits.
 */
export async function sendPush(db: Database, { to, ...message }: PushMessage): Promise<number> {
  const waiting = {
    content: toContent(message),
    receiptId: null,
    attempts: 0,
    dueAt: secondsFromNow(0),
    expiresAt: secondsFromNow(Math.min(message.ttl || DAY_SECONDS, DAY_SECONDS)),
  };
  let devices = 0;
  for (const userIds of inBatches([...new Set([to].flat())])) {
    const tokens = await liveTokens(db).where('push.userId', 'in', userIds).execute();
    const rows = tokens.map(({ id }) => ({ id: randomUUID(), tokenId: id, ...waiting }));
    for (const batch of inBatches(rows)) {
      await db.insertInto('keelsonPushMessage').values(batch).execute();
    }
    devices += rows.length;
  }
  if (devices > 0) queueEvents.emit('added');
  return devices;
}
