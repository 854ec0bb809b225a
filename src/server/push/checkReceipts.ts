import { Expo } from 'expo-server-sdk';

import { giveUp, inTime, type Courier } from './courier.ts';
import { claim, finish } from './queue.ts';

/** Checks one request's worth of receipts, and says whether any were due. */
export async function checkReceipts(courier: Courier): Promise<boolean> {
  const { db, expo } = courier;
  const claimed = await claim(db, 'sent', Expo.pushNotificationReceiptChunkSizeLimit);
  if (claimed.length === 0) return false;

  const ids = claimed.flatMap(({ receiptId }) => receiptId ?? []);
  const receipts = await inTime(expo.getPushNotificationReceiptsAsync(ids));
  for (const queued of claimed) {
    // Expo leaves out a receipt that isn't ready. It is asked for again when the claim lapses.
    const receipt = receipts[queued.receiptId ?? ''];
    if (receipt?.status === 'ok') await finish(db, queued);
    else if (receipt) await giveUp(courier, queued, receipt);
  }
  return true;
}
