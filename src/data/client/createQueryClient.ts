import { QueryClient } from '@tanstack/react-query';

import { mayPass, retryDelay } from '../mayPass';

const DAY_MS = 24 * 60 * 60 * 1000;

export function createQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // A phone's idea of being offline can be wrong, so the first try always goes out.
        networkMode: 'offlineFirst',
        staleTime: 30_000,
        // What leaves memory leaves the saved cache too.
        gcTime: DAY_MS,
        retry: (failures, error) => failures < 2 && mayPass(error),
        retryDelay,
      },
      // Writes that should wait for the network go through the outbox. Others fail where it shows.
      mutations: { networkMode: 'always' },
    },
  });
}
