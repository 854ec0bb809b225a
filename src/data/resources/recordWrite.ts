import type { InfiniteData, QueryClient } from '@tanstack/react-query';

import type { UnsentWrite } from '../outbox/Write';
import { createQueryKeys } from './createQueryKeys';
import type { Identified, Page } from './defineResource';

export type List<Item> = InfiniteData<Page<Item>, string>;

function changeList(list: List<Identified>, write: UnsentWrite, item: Identified | null) {
  const isIn = list.pages.some((page) => page.items.some(({ id }) => id === write.itemId));
  const pages = list.pages.map((page, index) => {
    const items = page.items.flatMap((other) => (other.id === write.itemId ? (item ?? []) : other));
    const isNew = item && write.kind === 'create' && !isIn && index === 0;
    return { ...page, items: isNew ? [item, ...items] : items };
  });
  return { ...list, pages };
}

/** Puts the server's answer to a write into the cache, so that no page is fetched again for it. */
export async function recordWrite(
  client: QueryClient,
  write: UnsentWrite,
  item: Identified | null,
) {
  const keys = createQueryKeys<string, { q: string }>(write.resource);
  const cache = client.getQueryCache();
  // A read that set out before the write would bring the old state back.
  const overtaken = cache.findAll({ queryKey: keys.all, fetchStatus: 'fetching' });
  await Promise.all(overtaken.map((query) => query.cancel({ revert: true })));

  if (item) client.setQueryData(keys.detail(item.id), item);
  else client.removeQueries({ queryKey: keys.detail(write.itemId) });

  const outdated = new Set(overtaken);
  for (const query of cache.findAll({ queryKey: keys.lists })) {
    const { data, dataUpdatedAt: updatedAt, isInvalidated } = query.state;
    // Only the server knows whether a search matches the item now.
    const isSearch = (query.queryKey[2] as { q?: string } | undefined)?.q;
    if (isSearch || isInvalidated) outdated.add(query);
    if (!data || (isSearch && write.kind === 'create')) continue;
    client.setQueryData(query.queryKey, changeList(data as List<Identified>, write, item), {
      updatedAt,
    });
  }
  void client.invalidateQueries({ predicate: (query) => outdated.has(query) });
}
