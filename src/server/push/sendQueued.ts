import { Expo, type ExpoPushMessage, type ExpoPushTicket } from 'expo-server-sdk';

import { giveUp, inTime, type Courier } from './courier.ts';
import { awaitReceipt, claim, finish, retryLater, type QueuedMessage } from './queue.ts';
import { liveTokens } from './tokens.ts';

interface Addressed {
  queued: QueuedMessage;
  message: ExpoPushMessage;
}

/** Expo found fault with what was sent, so sending the same again is no use. */
const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && 'statusCode' in error && [400, 413].includes(Number(error.statusCode));

async function record(courier: Courier, queued: QueuedMessage, ticket: ExpoPushTicket) {
  if (ticket.status === 'ok') await awaitReceipt(courier.db, queued, ticket.id);
  else if (ticket.details?.error === 'MessageRateExceeded') await retryLater(courier.db, queued);
  else await giveUp(courier, queued, ticket);
}

async function send(courier: Courier, batch: Addressed[]): Promise<void> {
  const { db, log, expo } = courier;
  let tickets: ExpoPushTicket[];
  try {
    tickets = await inTime(expo.sendPushNotificationsAsync(batch.map(({ message }) => message)));
  } catch (err) {
    if (!isRefusal(err)) {
      log.warn({ err }, 'Push messages were not sent, and will be tried again.');
      for (const { queued } of batch) await retryLater(db, queued);
      return;
    }
    if (batch.length > 1) {
      // One bad message, or one token of another Expo project, fails the whole request.
      const half = Math.ceil(batch.length / 2);
      await send(courier, batch.slice(0, half));
      return send(courier, batch.slice(half));
    }
    tickets = [{ status: 'error', message: err.message }];
  }
  for (const [index, { queued }] of batch.entries()) {
    const ticket = tickets[index];
    if (ticket) await record(courier, queued, ticket);
  }
}

/** Sends one request's worth of messages, and says whether there were any. */
export async function sendQueued(courier: Courier): Promise<boolean> {
  const { db } = courier;
  const claimed = await claim(db, 'unsent', Expo.pushNotificationChunkSizeLimit);
  if (claimed.length === 0) return false;

  // Looked up again, since a session can end while its message waits.
  const tokenIds = claimed.map(({ tokenId }) => tokenId);
  const tokens = await liveTokens(db).where('push.id', 'in', tokenIds).execute();
  const batch: Addressed[] = [];
  for (const queued of claimed) {
    const to = tokens.find(({ id }) => id === queued.tokenId)?.token;
    if (to && queued.content) {
      const { message } = JSON.parse(queued.content) as { message: Omit<ExpoPushMessage, 'to'> };
      batch.push({ queued, message: { ...message, to } });
    } else {
      await finish(db, queued);
    }
  }
  if (batch.length > 0) await send(courier, batch);
  return true;
}
