import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { refreshSession } from 'keelson/auth';
import { createQueryKeys } from 'keelson/data';

import { adminApi, type ListRequest } from '../services/adminApi';

export type ListKind = 'users' | 'organizations';

export type LoadPage<Item> = (
  query: ListRequest,
  signal: AbortSignal,
) => Promise<{ items: Item[]; nextCursor: string | null }>;

const keys = createQueryKeys<'admin', { kind: ListKind; q: string }>('admin');

export function useAdminList<Item>(kind: ListKind, load: LoadPage<Item>, q: string) {
  return useInfiniteQuery({
    queryKey: keys.list({ kind, q }),
    queryFn: ({ pageParam, signal }) => load({ q: q || undefined, cursor: pageParam }, signal),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor ?? undefined,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    placeholderData: keepPreviousData,
    // Other people's details stay off this device's storage.
    meta: { persist: false },
  });
}

/** The roles that this admin may give, and the plans. */
export function useChoices() {
  return useQuery({ queryKey: keys.detail('choices'), queryFn: adminApi.choices });
}

export function useAdminChange<Input = void>(change: (input: Input) => Promise<void>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: change,
    async onSuccess() {
      // The change may be to the admin's own role or plan, or to their organisation's.
      void refreshSession();
      await client.invalidateQueries({ queryKey: keys.lists });
    },
  });
}
