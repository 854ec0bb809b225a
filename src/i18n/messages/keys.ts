export interface Messages {
  [key: string]: string | Messages;
}

/** Messages by language code. */
export type Resources = Record<string, Messages>;

/** What fills a message's `{{placeholders}}`. A numeric `count` also picks the plural form. */
export type Values = Record<string, string | number | null | undefined>;

/** The app's messages. Extend it by module augmentation to type the keys. */
export interface Translations {}

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

type Folded<Path> = Path extends `${infer Key}_${PluralCategory}` ? Key : Path;
type Counted<Path> = Path extends `${infer Key}_other` ? Key : never;

type KeyOf<Tree> = [keyof Tree] extends [never] ? string : Folded<Paths<Tree>>;

/** A key of the app's messages, with plural suffixes folded: `items` for `items_one`. */
export type TranslationKey = KeyOf<Translations>;

/** Gives the message for a key. A plural key needs a `count`. */
export type Translate<Tree = Translations> = <Key extends KeyOf<Tree>>(
  key: Key,
  ...values: [Key] extends [Counted<Paths<Tree>>]
    ? [values: Values & { count: number }]
    : [values?: Values]
) => string;
