import { CommandError } from '../../CommandError.ts';
import { spell, withoutSuffix, wordsOf } from '../names.ts';
import { FIELD_TYPES, type FieldType } from './fieldTypes.ts';

type TypeName = keyof typeof FIELD_TYPES;

export interface Field extends FieldType {
  name: string;
  label: string;
  type: TypeName;
  isOptional: boolean;
}

const TYPE_NAMES = Object.keys(FIELD_TYPES) as TypeName[];
const SPELLING = /^(?<name>[^:?]*)\??:(?<type>[^:?]*)(\?|:\s*optional)?$/i;

const RESERVED = [
  { by: 'every record has it already', names: ['id', 'userId', 'createdAt', 'updatedAt'] },
  { by: 'Keelson uses it', names: ['searchText', 'expected', 'unsent'] },
  { by: 'databases use it', names: ['rowid', 'tableoid', 'ctid', 'xmin', 'xmax', 'cmin', 'cmax'] },
  { by: 'JavaScript uses it', names: Object.getOwnPropertyNames(Object.prototype) },
];

/** SQLite's column names ignore case. */
const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export const isText = ({ type }: Field) => type === 'string' || type === 'text';
export const isNullable = ({ isOptional, empty }: Field) => isOptional && empty === 'null';

function readField(text: string): Field {
  const parts = SPELLING.exec(text)?.groups;
  if (!parts) {
    throw new CommandError(
      `"${text}" isn't a field. Write NAME:TYPE or NAME:TYPE:optional, such as title:string, ` +
        'and put quotes around a name of several words.',
    );
  }
  const type = TYPE_NAMES.find((known) => isSame(known, parts.type?.trim() ?? ''));
  if (!type) {
    throw new CommandError(`"${text}" has an unknown type. Use one of ${TYPE_NAMES.join(', ')}.`);
  }

  const words = wordsOf(parts.name ?? '', 'name of a field');
  const name = spell(words).camel;
  const reserved = RESERVED.find(({ names }) => names.some((other) => isSame(other, name)));
  if (reserved) throw new CommandError(`A field can't be called "${name}": ${reserved.by}.`);

  const label = spell(type === 'money' ? withoutSuffix(words, 'cents') : words).title;
  // A checkbox can always be left alone.
  const isOptional = type === 'boolean' || /\?|:.*:/.test(text);
  return { ...FIELD_TYPES[type], name, label, type, isOptional };
}

export function readFields(args: string[]): Field[] {
  const texts = args.flatMap((arg) => arg.split(',')).map((text) => text.trim());
  const fields = texts.filter(Boolean).map(readField);
  if (fields.length === 0) {
    throw new CommandError(
      'A feature needs at least one field after its name, such as title:string.',
    );
  }
  for (const [index, { name }] of fields.entries()) {
    if (fields.slice(0, index).some((earlier) => isSame(earlier.name, name))) {
      throw new CommandError(`The field "${name}" is given twice.`);
    }
  }
  return fields;
}
