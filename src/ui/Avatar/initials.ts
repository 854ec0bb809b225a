const LETTER = /[\p{L}\p{N}]\p{M}*/u;
const ARABIC_SCRIPT = /[\u0600-\u06ff]/;

/** The first letters of a name's first and last words. An email address counts as one word. */
export function initials(name: string) {
  const letters = name.split(/\s+/).flatMap((word) => LETTER.exec(word)?.[0] ?? []);
  const [first = '', ...others] = letters;
  // Two Arabic letters would join, and read as a word.
  const last = ARABIC_SCRIPT.test(first) ? '' : (others.at(-1) ?? '');
  return (first + last).toUpperCase();
}
