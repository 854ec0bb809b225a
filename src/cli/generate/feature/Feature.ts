import pluralize from 'pluralize';

import { spell, wordsOf, type Name } from '../names.ts';
import { isText, readFields, type Field } from './fields.ts';

/** Words of JavaScript that look like plurals, and what the generated files import or use. */
const TAKEN = new Set([
  ...['arguments', 'exports', 'extends', 'implements', 'resourceRoutes'],
  ...['Boolean', 'CURRENCY', 'FormCard', 'ItemRow', 'Promise', 'Shown'],
]);

export interface Feature {
  one: Name;
  many: Name;
  fields: Field[];
  /** The field that names a record in lists and dialogs. */
  heading: Field | undefined;
  hasMoney: boolean;
  /** What the generated code calls things. */
  code: Record<'resource' | 'routes' | 'item' | 'row' | 'schema' | 'input' | 'sample', string>;
}

const free = (name: string, fallback: string) => (TAKEN.has(name) ? fallback : name);

function inflect(words: string[], change: (word: string) => string): Name {
  const last = words.at(-1) ?? '';
  // Left to itself, the library would make "FAQS" of "FAQ".
  const changed = change(last.toLowerCase());
  const kept = [...changed].map((letter, at) =>
    last[at]?.toLowerCase() === letter ? last[at] : letter,
  );
  return spell([...words.slice(0, -1), kept.join('') || last]);
}

export function describeFeature(name: string, fieldArgs: string[]): Feature {
  const words = wordsOf(name, "feature's name");
  const one = inflect(words, pluralize.singular);
  const many = inflect(words, pluralize.plural);
  const fields = readFields(fieldArgs);
  const texts = fields.filter(isText);
  const required = texts.filter(({ isOptional }) => !isOptional);

  return {
    one,
    many,
    fields,
    heading: required.find(({ type }) => type === 'string') ?? required[0] ?? texts[0],
    hasMoney: fields.some(({ type }) => type === 'money'),
    code: {
      resource: free(many.camel, `${one.camel}Resource`),
      routes: free(`${one.camel}Routes`, `${many.camel}Routes`),
      item: free(one.pascal, `${one.pascal}Record`),
      row: free(`${one.pascal}Row`, `${one.pascal}ListRow`),
      schema: `${one.camel}Input`,
      input: `${one.pascal}Input`,
      sample: `sample${one.pascal}`,
    },
  };
}

/** The fields that a search looks in, as source. */
export function searchedFields({ fields }: Feature): string {
  return JSON.stringify(fields.filter(isText).map(({ name }) => name));
}
