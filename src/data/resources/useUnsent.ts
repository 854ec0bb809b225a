import { useMemo } from 'react';

import { useOutbox } from '../outbox/useOutbox';

export function useUnsent(resourceName: string) {
  const { writes } = useOutbox();
  return useMemo(
    () => writes.filter(({ resource }) => resource === resourceName),
    [writes, resourceName],
  );
}
