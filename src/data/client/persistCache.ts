import { dehydrate, hydrate, type DehydratedState, type QueryClient } from '@tanstack/react-query';
import { storedValue, type KeyValueStorage } from 'keelson/storage';

const SAVE_AFTER_MS = 500;
const MAX_QUERIES = 100;
const MAX_PAGES = 5;

type SavedQuery = DehydratedState['queries'][number];

interface Saved {
  /** The app's own `cacheVersion`. */
  shape: string;
  queries: SavedQuery[];
}

function forSaving({ state, ...query }: SavedQuery): SavedQuery {
  const { pages, pageParams } = (state.data ?? {}) as { pages?: unknown[]; pageParams?: unknown[] };
  const data =
    pages && pageParams
      ? { pages: pages.slice(0, MAX_PAGES), pageParams: pageParams.slice(0, MAX_PAGES) }
      : state.data;
  // The last good answer, without whatever has gone wrong since. The next launch checks it again.
  const settled = {
    status: 'success',
    fetchStatus: 'idle',
    error: null,
    fetchFailureCount: 0,
    fetchFailureReason: null,
    fetchMeta: null,
    isInvalidated: true,
  } as const;
  return { ...query, promise: undefined, state: { ...state, ...settled, data } };
}

/** Keeps a client's most recent answers under one key. A broken store only costs the cache. */
export function persistCache(client: QueryClient, storage: KeyValueStorage, shape: string) {
  const saved = storedValue<Saved>({
    key: 'queries',
    version: 1,
    storage,
    parse: (value) => value as Saved,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;

  try {
    const last = saved.read();
    if (last?.shape === shape) hydrate(client, { queries: last.queries, mutations: [] });
  } catch {
    client.clear();
  }

  function save() {
    clearTimeout(timer);
    timer = undefined;
    const { queries } = dehydrate(client, {
      shouldDehydrateMutation: () => false,
      shouldDehydrateQuery: ({ state, meta }) =>
        state.data !== undefined && meta?.persist !== false,
    });
    const recent = queries
      .sort((a, b) => b.state.dataUpdatedAt - a.state.dataUpdatedAt)
      .slice(0, MAX_QUERIES);
    // An older copy would come back as if it were the latest.
    if (!saved.write({ shape, queries: recent.map(forSaving) })) saved.clear();
  }

  return {
    save,
    /** Makes room for something that matters more. */
    evict: saved.clear,
    start() {
      const unsubscribe = client.getQueryCache().subscribe(({ type }) => {
        if (type === 'updated' || type === 'removed') timer ??= setTimeout(save, SAVE_AFTER_MS);
      });
      return () => {
        unsubscribe();
        if (timer) save();
      };
    },
  };
}
