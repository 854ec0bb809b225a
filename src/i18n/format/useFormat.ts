import { useMemo, useSyncExternalStore } from 'react';

import { useVoice } from '../messages/useVoice';
import { createFormat } from './createFormat';
import type { Format } from './Format';

const neverChanges = () => () => {};

/** Formats and parses numbers, money and dates in the current locale. */
export function useFormat(): Format {
  const voice = useVoice();
  // A static page can't know its reader's time zone, so it is built and hydrated in UTC.
  const timeZone = useSyncExternalStore(
    neverChanges,
    () => undefined,
    () => 'UTC',
  );
  return useMemo(() => createFormat(voice, timeZone), [voice, timeZone]);
}
