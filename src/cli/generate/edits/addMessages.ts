import { listFolder, nameTaken } from '../clashes.ts';
import { UnsafeEdit, type Edit } from '../plan/Plan.ts';
import { addEntries } from './addEntries.ts';
import type { Source } from './Source.ts';

const FOLDER = 'src/locales';
const LOCALE_FILE = /^[a-z]{2,3}([-_][a-z\d]+)*\.json$/i;
const ENGLISH_FILE = /^en[-_.]/i;
const UNTRANSLATED = '[en] ';

export interface Messages {
  [key: string]: string | Messages;
}

export const TRANSLATE_NEXT = `Translate the texts that start with "${UNTRANSLATED}" in ${FOLDER}.`;

function rootOf(source: Source) {
  const { ts, tree } = source;
  try {
    JSON.parse(tree.text);
  } catch (cause) {
    throw new UnsafeEdit(`it isn't valid JSON (${(cause as Error).message})`, { cause });
  }
  const root = tree.statements.find(ts.isExpressionStatement)?.expression;
  if (root && ts.isObjectLiteralExpression(root)) return root;
  throw new UnsafeEdit("it isn't a JSON object");
}

function addSection(name: string, section: string, messages: Messages): Edit {
  const file = `${FOLDER}/${name}`;
  const mark = ENGLISH_FILE.test(name) ? '' : UNTRANSLATED;
  const marked = (_: string, value: unknown) => (typeof value === 'string' ? mark + value : value);
  const entry = (indent: string) => `"${section}": ${JSON.stringify(messages, marked, indent)}`;

  return {
    file,
    byHand: entry('  '),
    apply(source) {
      const root = rootOf(source);
      if (source.keysOf(root).includes(section)) {
        throw nameTaken(`${file} already has a section "${section}"`);
      }
      const indent = source.indentAt(root.properties[0]?.getStart() ?? 0);
      addEntries(source, root, [entry(indent || '  ')]);
    },
  };
}

/** Adds a section to every language: in English, and marked where that isn't the language. */
export function addMessages(appRoot: string, section: string, messages: Messages): Edit[] {
  if (section === 'keelson') throw nameTaken('The locale section "keelson" is reserved');
  const found = listFolder(appRoot, FOLDER).filter((name) => LOCALE_FILE.test(name));
  return [...new Set(['en.json', ...found])].map((name) => addSection(name, section, messages));
}
