import {
  infiniteQueryOptions,
  keepPreviousData,
  useInfiniteQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { useMemo } from 'react';

import { useRefreshOnFocus } from '../client/useRefreshOnFocus';
import type { Identified, Resource } from './defineResource';
import type { List } from './recordWrite';
import { useUnsent } from './useUnsent';
import { withUnsent } from './withUnsent';

/** A refetch reads every loaded page again, so a longer list refreshes only when the user asks. */
const MAX_PAGES_TO_REFRESH = 5;
const FRESH_FOR_MS = 30_000;

const folded = (text: unknown) =>
  String(text ?? '')
    .normalize('NFKC')
    .toLowerCase();

/** A resource's items, newest first and a page at a time, with the user's unsent changes. */
export function useResourceList<Item extends Identified, Input>(
  resource: Resource<Item, Input>,
  q = '',
) {
  const { name, keys, client, searchFields } = resource;
  const queryClient = useQueryClient();
  const writes = useUnsent(name);
  const queryKey = keys.list({ q });
  useRefreshOnFocus(queryKey);

  const reading = infiniteQueryOptions({
    queryKey,
    async queryFn({ pageParam: cursor, signal }) {
      const query = { q: q || undefined, cursor: cursor || undefined };
      return (await client.$get({ query }, { init: { signal } })).json();
    },
    // Not `undefined`, which would come back from the saved cache as `null`.
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor ?? undefined,
    meta: { persist: !q },
  });
  const query = useInfiniteQuery({
    ...reading,
    placeholderData: keepPreviousData,
    staleTime: ({ state }) =>
      (state.data?.pages.length ?? 0) > MAX_PAGES_TO_REFRESH ? Infinity : FRESH_FOR_MS,
  });

  const hasOwnAnswer = query.data !== undefined && !query.isPlaceholderData;
  const isUnreachable = !hasOwnAnswer && (query.isPaused || query.isError);
  // Offline, a search looks through what the device has.
  const list = isUnreachable
    ? queryClient.getQueryData<List<Item>>(keys.list({ q: '' }))
    : query.data;

  const items = useMemo(() => {
    const matches = (item: Item) =>
      searchFields.some((field) => folded(item[field]).includes(folded(q)));
    const all = withUnsent(list?.pages.flatMap((page) => page.items) ?? [], writes);
    return q ? all.filter((item) => (isUnreachable || item.unsent ? matches(item) : true)) : all;
  }, [list, writes, q, isUnreachable, searchFields]);

  return {
    items,
    /** `offline` and `error` mean that there is no answer yet, not even a saved one. */
    status: statusOf(hasOwnAnswer || (isUnreachable && list !== undefined), query),
    error: query.error,
    isLoadingMore: query.isFetchingNextPage && !query.isPaused,
    /** Safe to call again and again: it joins a request that is under way. */
    async loadMore() {
      if (!query.hasNextPage || !hasOwnAnswer) return;
      const lengthBefore = query.data?.pages.length;
      const { data, isError } = await query.fetchNextPage({ cancelRefetch: false });
      // What it joined was a refresh, which brings no further page.
      const isSame = !isError && data?.pages.length === lengthBefore;
      if (isSame) await query.fetchNextPage({ cancelRefetch: false });
    },
    /** Reads the first page again, and lets go of the others once it has come. */
    async refresh() {
      await queryClient.cancelQueries({ queryKey });
      await queryClient.prefetchInfiniteQuery({ ...reading, pages: 1, staleTime: 0, retry: false });
    },
  };
}

function statusOf(hasAnswer: boolean, query: { isPaused: boolean; isError: boolean }) {
  if (hasAnswer) return 'ready';
  if (query.isPaused) return 'offline';
  return query.isError ? 'error' : 'loading';
}
