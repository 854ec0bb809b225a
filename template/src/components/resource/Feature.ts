import type { Resource } from 'keelson/data';
import type { TranslationKey } from 'keelson/i18n';
import type { IconSource } from 'keelson/ui';

type WordsWith<Key> = Key extends `${infer Words}.empty.action` ? Words : never;

/** What the shared list, detail and form screens need to know about a feature. */
export interface Feature<Item extends { id: string } = { id: string }, Input = never> {
  resource: Resource<Item, Input>;
  /** Its section of the locale files, which has the same keys as `products`. */
  words: WordsWith<TranslationKey>;
  /** Its list's route. */
  href: string;
  icon: IconSource;
}
