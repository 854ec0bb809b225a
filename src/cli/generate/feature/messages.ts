import type { Messages } from '../edits/addMessages.ts';
import type { Feature } from './Feature.ts';
import { ERRORS } from './fieldTypes.ts';

function errorsInUse({ fields }: Feature): Messages {
  const errors: Messages = {};
  for (const field of fields)
    field.schema((name) => (errors[name] = ERRORS[name]), field.isOptional);
  return errors;
}

/** The keys that the shared screens read, then the fields' labels and errors. */
export function featureMessages(feature: Feature): Messages {
  const { one, many, fields } = feature;
  return {
    title: many.title,
    new: `New ${one.phrase}`,
    edit: `Edit ${one.phrase}`,
    search: `Search ${many.phrase}`,
    created: `${one.title} added.`,
    deleted: `${one.title} deleted.`,
    gone: `${one.title} not found`,
    empty: { title: `No ${many.phrase} yet`, action: `Add your first ${one.phrase}` },
    delete: { open: `Delete ${one.phrase}`, title: `Delete this ${one.phrase}?` },
    fields: Object.fromEntries(fields.map(({ name, label }) => [name, label])),
    errors: errorsInUse(feature),
  };
}
