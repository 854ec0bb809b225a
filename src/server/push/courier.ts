import type { Expo, ExpoPushErrorReceipt } from 'expo-server-sdk';

import type { Services } from '../services.ts';
import { finish, type QueuedMessage } from './queue.ts';
import { dropToken } from './tokens.ts';

const TIMEOUT_MS = 15_000;

/** What sending and checking share. */
export interface Courier extends Pick<Services, 'db' | 'log'> {
  expo: Expo;
}

/** The SDK has no time-out, and a request must not outlast the claim on its messages. */
export function inTime<Reply>(request: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const late = new Error(`Expo didn't answer in ${TIMEOUT_MS / 1000} seconds.`);
    const timer = setTimeout(reject, TIMEOUT_MS, late);
    request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Ends a message that a ticket or a receipt reports as failed. */
export async function giveUp(
  { db, log }: Courier,
  queued: QueuedMessage,
  { message, details }: ExpoPushErrorReceipt,
): Promise<void> {
  if (details?.error === 'DeviceNotRegistered') {
    await dropToken(db, queued.tokenId);
  } else {
    // Expo quotes the token, which lets whoever reads it notify that device.
    const reason = message.replace(/Expo(nent)?PushToken\[.*?\]/g, 'the device');
    log.error({ code: details?.error }, `A push message was not delivered: ${reason}`);
  }
  await finish(db, queued);
}
