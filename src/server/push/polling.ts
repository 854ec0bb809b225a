import { setTimeout as sleep } from 'node:timers/promises';
import { Expo } from 'expo-server-sdk';

import type { Services } from '../services.ts';
import { checkReceipts } from './checkReceipts.ts';
import { dropExpiredMessages, queueEvents } from './queue.ts';
import { sendQueued } from './sendQueued.ts';
import { dropUnrenewedTokens } from './tokens.ts';

const ROUND_EVERY_MS = 15_000;
const CLEAN_UP_EVERY_MS = 60 * 60 * 1000;
/** Time for the transaction that queued a message to commit. A slower one waits for a round. */
const COMMIT_MS = 100;
/** Expo takes 600 messages a second, and a request holds 100. */
const BETWEEN_REQUESTS_MS = 170;

/** Sends queued messages and checks receipts until the function that it returns is called. */
export function startReceiptPolling({
  db,
  log,
  settings,
}: Pick<Services, 'db' | 'log' | 'settings'>): () => Promise<void> {
  const courier = { db, log, expo: new Expo({ accessToken: settings.push.accessToken }) };
  let stopped = false;
  let isRoundWaiting = false;
  let rounds = Promise.resolve();
  let cleanedAt = Date.now();

  async function round() {
    await sleep(COMMIT_MS);
    isRoundWaiting = false;
    while (!stopped && ((await sendQueued(courier)) || (await checkReceipts(courier)))) {
      await sleep(BETWEEN_REQUESTS_MS);
    }
    if (stopped || Date.now() - cleanedAt < CLEAN_UP_EVERY_MS) return;
    cleanedAt = Date.now();
    await dropExpiredMessages(db);
    await dropUnrenewedTokens(db);
  }

  function wake() {
    if (isRoundWaiting) return;
    isRoundWaiting = true;
    rounds = rounds
      .then(round)
      .catch((err) => log.warn({ err }, 'Push work was cut short, and will be tried again.'));
  }

  const timer = setInterval(wake, ROUND_EVERY_MS).unref();
  queueEvents.on('added', wake);
  return () => {
    stopped = true;
    clearInterval(timer);
    queueEvents.off('added', wake);
    return rounds;
  };
}
