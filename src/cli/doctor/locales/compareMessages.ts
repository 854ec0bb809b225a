import type { Finding } from '../report.ts';
import type { Forms, Messages } from './messages.ts';

export interface Locale {
  language: string;
  messages: Messages;
}

/** A plural form may spell its count out, as Arabic does for one and two. */
function placeholders(text: string, form: string): string[] {
  const names = [...text.matchAll(/\{\{(.*?)\}\}/g)].map(([, name = '']) => name.trim());
  const mayOmitCount = ['zero', 'one', 'two'].includes(form);
  return [...new Set(names)].filter((name) => !(mayOmitCount && name === 'count')).sort();
}

const listed = (names: string[]) => names.map((name) => `{{${name}}}`).join(' ') || 'none';

function textFindings(name: string, text: unknown, form: string, model: Forms): Finding[] {
  if (typeof text !== 'string' || !text.trim()) {
    return [{ problem: `${name} has no text.`, fix: 'Write its text, in quotes.' }];
  }
  const found = placeholders(text, form);
  const expected = placeholders(String(model.plain ?? model.other ?? text), form);
  if (found.some((placeholder) => !/^\w+$/.test(placeholder))) {
    const fix = 'Write it as {{name}}, with only Latin letters, digits and _ in the name.';
    return [{ problem: `${name} has a malformed placeholder.`, fix }];
  }
  if (listed(found) === listed(expected)) return [];
  const problem = `${name} has the placeholders ${listed(found)}, and needs ${listed(expected)}.`;
  return [{ problem, fix: 'Use the same placeholders in every language, untranslated.' }];
}

function messageFindings(key: string, language: string, forms: Forms, model: Forms): Finding[] {
  const isPlain = 'plain' in model;
  const type = key.endsWith('_ordinal') ? 'ordinal' : 'cardinal';
  const needed: string[] = isPlain
    ? ['plain']
    : new Intl.PluralRules(language, { type }).resolvedOptions().pluralCategories;
  const nameOf = (form: string) => JSON.stringify(form === 'plain' ? key : `${key}_${form}`);

  const missing = needed
    .filter((form) => !(form in forms))
    .sort()
    .map((form) => ({
      problem: `${nameOf(form)} is missing.`,
      fix: isPlain ? 'Add it, with its translation.' : 'Add each plural form of the language.',
    }));
  const faulty = Object.entries(forms).flatMap(([form, text]) =>
    needed.includes(form) || (form === 'zero' && !isPlain)
      ? textFindings(nameOf(form), text, form, model)
      : { problem: `${nameOf(form)} is a form that is never shown.`, fix: 'Remove it.' },
  );
  return [...missing, ...faulty];
}

/** How a locale differs from the one that it translates, in keys, plural forms and placeholders. */
export function compareMessages({ language, messages }: Locale, source: Locale): Finding[] {
  const keys = [...new Set([...source.messages.keys(), ...messages.keys()])];
  // An app may override the package's messages in only some of its languages.
  return keys
    .filter((key) => !key.startsWith('keelson.'))
    .flatMap((key) => {
      const model = source.messages.get(key);
      if (model) return messageFindings(key, language, messages.get(key) ?? {}, model);
      return {
        problem: `${JSON.stringify(key)} is not in ${source.language}.json.`,
        fix: 'Match its spelling and spaces to the key there, add it there, or remove it.',
      };
    });
}
