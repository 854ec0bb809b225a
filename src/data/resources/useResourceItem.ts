import {
  queryOptions,
  useQuery,
  useQueryClient,
  type QueryClient,
  type QueryKey,
} from '@tanstack/react-query';
import { useMemo } from 'react';

import { ApiError } from '../../http';
import { useRefreshOnFocus } from '../client/useRefreshOnFocus';
import type { Identified, Resource } from './defineResource';
import type { List } from './recordWrite';
import { useUnsent } from './useUnsent';
import { withUnsent } from './withUnsent';

const reading = <Item extends Identified, Input>(
  { keys, client }: Resource<Item, Input>,
  id: string,
) =>
  queryOptions({
    queryKey: keys.detail(id),
    async queryFn({ signal }): Promise<Item> {
      const param = { id: encodeURIComponent(id) };
      return (await client[':id'].$get({ param }, { init: { signal } })).json();
    },
  });

function findInLists<Item extends Identified>(
  queryClient: QueryClient,
  queryKey: QueryKey,
  id: string,
) {
  const lists = queryClient.getQueriesData<List<Item>>({ queryKey });
  const pages = lists.flatMap(([, list]) => list?.pages ?? []);
  return pages.flatMap(({ items }) => items).find((item) => item.id === id);
}

/** One item with the user's unsent changes. It shows at once when a list already has it. */
export function useResourceItem<Item extends Identified, Input>(
  resource: Resource<Item, Input>,
  id: string,
) {
  const queryClient = useQueryClient();
  const unsent = useUnsent(resource.name);
  const writes = useMemo(() => unsent.filter(({ itemId }) => itemId === id), [unsent, id]);
  const isOnServer = !writes.some(({ kind }) => kind !== 'update');
  useRefreshOnFocus(resource.keys.detail(id));

  const { data, error, isPaused, refetch } = useQuery({
    ...reading(resource, id),
    enabled: isOnServer,
  });
  const isGone = isOnServer && error instanceof ApiError && error.status === 404;
  const item = useMemo(() => {
    const known = isGone
      ? undefined
      : (data ?? findInLists<Item>(queryClient, resource.keys.lists, id));
    return withUnsent(known ? [known] : [], writes)[0];
  }, [isGone, data, queryClient, resource, id, writes]);

  function status() {
    if (item) return 'ready';
    if (isGone || !isOnServer) return 'missing';
    if (isPaused) return 'offline';
    return error ? 'error' : 'loading';
  }
  return { item, status: status(), error, refresh: async () => void (await refetch()) };
}

/** Gives a function that starts reading an item and returns at once. Call it from `onPressIn`. */
export function usePrefetchItem<Item extends Identified, Input>(resource: Resource<Item, Input>) {
  const queryClient = useQueryClient();
  return ({ id, unsent }: Identified & { unsent?: string }) => {
    if (!unsent) void queryClient.prefetchQuery(reading(resource, id));
  };
}
