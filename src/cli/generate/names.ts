import { CommandError } from '../CommandError.ts';

/** With `_newest_idx` after it, a table's name still fits PostgreSQL's 63 bytes. */
const MAX_LENGTH = 48;

/** One name in each spelling that code, routes and people use. */
export interface Name {
  camel: string;
  pascal: string;
  kebab: string;
  /** For the middle of a sentence. */
  phrase: string;
  /** For a heading or a label. */
  title: string;
}

const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const isAcronym = (word: string) => /^\p{Lu}{2,}s?$/u.test(word);

function plain(word: string): string {
  return word.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** Splits `status-pill`, `StatusPill` and `Status pill` alike. `role` names it in an error. */
export function wordsOf(text: string, role: string): string[] {
  const words = text
    .normalize('NFKC')
    .replace(/['’\p{Cf}]/gu, '')
    .replace(/([\p{Ll}\d])(\p{Lu}\p{Ll})|(\p{Ll})(\p{Lu})/gu, '$1$3 $2$4')
    .replace(/(\p{Lu})(\p{Lu}(?!s\b)\p{Ll})/gu, '$1 $2')
    .split(/[\s_-]+/)
    .filter(Boolean);

  const joined = words.map(plain).join('');
  const refuse = (rule: string) => new CommandError(`"${text}" can't be the ${role}: ${rule}.`);
  if (!/^[a-z\d]*$/.test(joined)) {
    throw refuse(
      'code and routes need Latin letters and digits, with spaces, - or _ between words',
    );
  }
  if (!/^[a-z]/.test(joined)) throw refuse('it must start with a letter');
  if (joined.length > MAX_LENGTH) throw refuse(`use ${MAX_LENGTH} letters or fewer`);

  const isShouted = text === text.toUpperCase();
  return words.map((word) => (isAcronym(word) && !isShouted ? word : word.toLowerCase()));
}

export function spell(words: string[]): Name {
  const parts = words.map(plain);
  const phrase = words.join(' ');
  return {
    camel: parts.map((part, index) => (index === 0 ? part : capitalized(part))).join(''),
    pascal: parts.map(capitalized).join(''),
    kebab: parts.join('-'),
    phrase,
    title: capitalized(phrase),
  };
}

/** Drops a last word that the generator adds by itself, as in `ReportsScreen`. */
export function withoutSuffix(words: string[], suffix: string): string[] {
  return words.length > 1 && words.at(-1)?.toLowerCase() === suffix ? words.slice(0, -1) : words;
}
