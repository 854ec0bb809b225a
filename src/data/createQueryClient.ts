import { QueryClient } from '@tanstack/react-query';

import { ApiError } from '../http';

/** The server's refusal stays a refusal; a lost connection or an overloaded server may pass. */
const mayPass = (error: Error) =>
  error instanceof ApiError && (error.status === 0 || error.status === 408 || error.status >= 500);

export function createQueryClient() {
  return new QueryClient({
    defaultOptions: {
      // Paused work would wait unseen, so requests go out and their failure is shown.
      queries: {
        networkMode: 'always',
        refetchOnReconnect: true,
        staleTime: 30_000,
        retry: (failures, error) => failures < 2 && mayPass(error),
      },
      mutations: { networkMode: 'always' },
    },
  });
}
