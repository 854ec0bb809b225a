import { QueryClientProvider } from '@tanstack/react-query';
import { useAuthStore } from 'keelson/auth';
import { useEffect, useState, type PropsWithChildren } from 'react';

import { createQueryClient } from './createQueryClient';
import { followAppFocus } from './followAppFocus';

function AccountData({ children }: PropsWithChildren) {
  const [client] = useState(createQueryClient);
  useEffect(() => () => client.clear(), [client]);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

/**
 * Gives each account a query client of its own, so that nothing of one account can reach the next,
 * not even a reply that arrives late. Its children remount when the account changes.
 */
export function DataProvider({ children }: PropsWithChildren) {
  const userId = useAuthStore((state) => state.session?.user.id);
  useEffect(() => followAppFocus(), []);
  return <AccountData key={userId}>{children}</AccountData>;
}
