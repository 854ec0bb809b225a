import type { Direction } from 'keelson/i18n';

/** The index that a key selects in a radio group, or `undefined` if the key isn't the group's. */
export function radioAfterKey(key: string, index: number, count: number, direction: Direction) {
  const next = (index + 1) % count;
  const previous = (index - 1 + count) % count;
  const targets: Partial<Record<string, number>> = {
    ' ': index,
    ArrowDown: next,
    ArrowUp: previous,
    ArrowRight: direction === 'rtl' ? previous : next,
    ArrowLeft: direction === 'rtl' ? next : previous,
    Home: 0,
    End: count - 1,
  };
  return targets[key];
}
