import { QueryClientProvider } from '@tanstack/react-query';
import { useAuthStore, useBeforeSignOut } from 'keelson/auth';
import { useEffect, useState, type PropsWithChildren } from 'react';

import { followDevice } from './client/followDevice';
import { openAccountData } from './openAccountData';
import { OutboxContext } from './outbox/useOutbox';

export interface DataProviderProps extends PropsWithChildren {
  /** From `createApiFetch`. The outbox sends with it. */
  fetch: typeof fetch;
  /** Change it when a release can't read what earlier ones cached. Unsent writes are kept. */
  cacheVersion?: string;
  /**
   * Asked before a sign-out with unsent writes. True discards them and signs out. Without it they
   * stay on the device until the same account signs in again.
   */
  confirmSignOut?(unsent: number): Promise<boolean>;
}

function AccountData({
  userId,
  fetch,
  cacheVersion = '',
  confirmSignOut,
  children,
}: DataProviderProps & { userId: string }) {
  const [{ client, outbox, start }] = useState(() => openAccountData(userId, fetch, cacheVersion));
  useEffect(() => start(), [start]);

  useBeforeSignOut(async () => {
    const unsent = outbox.getState().writes.length;
    if (unsent === 0 || !confirmSignOut) return true;
    if (!(await confirmSignOut(unsent))) return false;
    for (const { id } of outbox.getState().writes) outbox.discard(id);
    return true;
  });

  return (
    <QueryClientProvider client={client}>
      <OutboxContext value={outbox}>{children}</OutboxContext>
    </QueryClientProvider>
  );
}

/**
 * Gives each account a query client, a saved cache and an outbox of its own, so that nothing of one
 * can reach the next, not even a reply that arrives late. It renders nothing while signed out.
 */
export function DataProvider(props: DataProviderProps) {
  const userId = useAuthStore((state) => state.session?.user.id);
  useEffect(() => followDevice(), []);
  return userId ? <AccountData key={userId} userId={userId} {...props} /> : null;
}
