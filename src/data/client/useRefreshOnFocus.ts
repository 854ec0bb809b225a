import { useQueryClient, type QueryKey } from '@tanstack/react-query';
import { useIsFocused } from 'expo-router';
import { useEffect, useEffectEvent } from 'react';

/** Fetches what is stale under `queryKey` when its screen, which stayed mounted, comes back. */
export function useRefreshOnFocus(queryKey: QueryKey): void {
  const client = useQueryClient();
  const isFocused = useIsFocused();
  const refresh = useEffectEvent(() =>
    client.refetchQueries({ queryKey, stale: true, type: 'active' }, { cancelRefetch: false }),
  );
  useEffect(() => {
    if (isFocused) void refresh();
  }, [isFocused]);
}
