const PAGE = 10;
const TYPING_PAUSE_MS = 700;

/** The index that a key moves to in a vertical list, or `undefined` if the key isn't the list's. */
export function indexAfterKey(key: string, index: number, count: number, wraps: boolean) {
  const last = count - 1;
  const targets: Partial<Record<string, number>> = {
    ArrowDown: wraps && index === last ? 0 : index + 1,
    ArrowUp: wraps && index === 0 ? last : index - 1,
    PageDown: index + PAGE,
    PageUp: index - PAGE,
    Home: 0,
    End: last,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.min(Math.max(target, 0), last);
}

/** Without case or marks, so that "e" finds "Éclair" and a bare alef finds one with a hamza. */
function fold(text: string) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds an item from the first letters of its label, as they are typed. */
export function createTypeahead() {
  let typed = '';
  let lastTime = -Infinity;
  const isTyping = (time: number) => time - lastTime < TYPING_PAUSE_MS;

  return {
    /** A space is a letter only in the middle of a word or two. */
    accepts: (key: string, time: number) => key.length === 1 && (key !== ' ' || isTyping(time)),

    find(key: string, time: number, labels: string[], current: number) {
      typed = (isTyping(time) ? typed : '') + fold(key);
      lastTime = time;
      // The same letter again steps through the items that start with it.
      const repeats = new Set(typed).size === 1;
      const prefix = repeats ? typed.charAt(0) : typed;
      const from = repeats ? current + 1 : current;
      const matches = labels.flatMap((label, index) =>
        fold(label).trimStart().startsWith(prefix) ? [index] : [],
      );
      return matches.find((index) => index >= from) ?? matches[0];
    },

    reset() {
      lastTime = -Infinity;
    },
  };
}
