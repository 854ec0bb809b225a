import { CommandError } from '../CommandError.ts';

/** What an app is called by people, by Expo and npm, by links and by the stores. */
export interface Identity {
  name: string;
  slug: string;
  scheme: string;
  bundleId: string;
}

const MAX_NAME_LENGTH = 60;

/** Latin letters that Unicode doesn't take apart into a plain letter and a mark. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

// An Android package is a Java and Kotlin one, so no part of it can be a keyword.
const KEYWORDS = `abstract as assert boolean break byte case catch char class const continue default
  do double else enum extends false final finally float for fun goto if implements import in
  instanceof int interface is long native new null object package private protected public return
  short static strictfp super switch synchronized this throw throws transient true try typealias
  typeof val var void volatile when while`;

// A link with one of these opens something else.
const TAKEN_SCHEMES = `about blob content data exp exps facetime file ftp geo http https intent
  javascript mailto maps market message music sms tel ws wss`;

const RESERVED = new Set(`${KEYWORDS} ${TAKEN_SCHEMES}`.split(/\s+/));

function slugOf(text: string): string {
  const letters = [...text.normalize('NFKD').toLowerCase()]
    .map((letter) => SPELLINGS[letter] ?? letter)
    .join('')
    .replace(/[\p{M}'’]/gu, '');
  return (letters.match(/[a-z0-9]+/g) ?? []).join('-');
}

/** `my-app` becomes "My App". A folder name with capitals of its own keeps them. */
export function nameFromFolder(folderName: string): string {
  const words = folderName.replace(/[\s_-]+/g, ' ').trim();
  if (words !== words.toLowerCase()) return words;
  return words.replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function readName(text: string): string {
  const name = text.normalize().replace(/\s+/g, ' ').trim();
  const refusal = (reason: string) =>
    new CommandError(`The name ${JSON.stringify(name)} ${reason}. Give another with --name.`);

  if (name === '') throw refusal('is blank');
  if ([...name].length > MAX_NAME_LENGTH) throw refusal(`is over ${MAX_NAME_LENGTH} characters`);
  if (/\p{Cc}/u.test(name)) throw refusal('has a control character');
  if (/\{\{|\$t\(/.test(name)) throw refusal('would be read as a placeholder in the locale files');
  return name;
}

/** The identifiers come from the name or, where that has no Latin letter or digit, the folder. */
export function identify(givenName: string, folderName: string): Identity {
  const name = readName(givenName);
  const slug = slugOf(name) || slugOf(folderName);
  if (slug === '') {
    throw new CommandError(
      `A bundle id needs Latin letters or digits, and neither the name "${name}" nor the folder ` +
        `"${folderName}" has any. Keep the name, and choose a folder such as my-app.`,
    );
  }

  const word = slug.replaceAll('-', '');
  const scheme = /^\d/.test(word) || RESERVED.has(word) ? `app${word}` : word;
  return { name, slug, scheme, bundleId: `com.example.${scheme}` };
}
