import { focusManager, onlineManager } from '@tanstack/react-query';
import { accountStorage } from 'keelson/auth';
import { storage } from 'keelson/storage';

import { ApiError } from '../http';
import { createQueryClient } from './client/createQueryClient';
import { persistCache } from './client/persistCache';
import { createOutbox } from './outbox/createOutbox';
import { newId } from './outbox/newId';
import { otherTabs } from './outbox/otherTabs';
import { sendWrite } from './outbox/sendWrite';
import { openWriteLog, OUTBOX_PREFIX } from './outbox/writeLog';
import { recordWrite } from './resources/recordWrite';

/** One account's query client, saved cache and outbox. Nothing runs until `start`. */
export function openAccountData(userId: string, apiFetch: typeof fetch, cacheVersion: string) {
  const client = createQueryClient();
  const cache = persistCache(client, accountStorage(userId), cacheVersion);
  const outbox = createOutbox({
    // Not the account's storage, which is wiped when a session expires.
    log: openWriteLog(storage, userId),
    newId,
    makeRoom: cache.evict,
    alone: (task) => otherTabs.alone(OUTBOX_PREFIX + userId, task),
    async send(write) {
      const item = await sendWrite(apiFetch, userId, write).catch((error: unknown) => {
        // The other side of a conflict is news to the cache, and the user is about to choose.
        if (error instanceof ApiError && error.status === 409) {
          void client.invalidateQueries({ queryKey: [write.resource] });
        }
        throw error;
      });
      await recordWrite(client, write, item);
      cache.save();
    },
  });

  function followOtherTab(wasRemoved: boolean) {
    outbox.reload();
    // That tab has sent a write, and has the answer in a cache of its own.
    if (wasRemoved) void client.invalidateQueries();
  }

  function start() {
    const stops = [
      cache.start(),
      outbox.start(),
      onlineManager.subscribe((isOnline) => isOnline && outbox.wake()),
      focusManager.subscribe((isFocused) => isFocused && outbox.wake()),
      otherTabs.onChange(OUTBOX_PREFIX, followOtherTab),
    ];
    return () => stops.forEach((stop) => stop());
  }

  return { client, outbox, start };
}
