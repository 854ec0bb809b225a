import { importLine } from '../edits/addImport.ts';
import { searchedFields, type Feature } from './Feature.ts';
import { isNullable, type Field } from './fields.ts';

export const ICON = { name: 'Layers', from: 'lucide-react-native/icons/layers', isDefault: true };

const CURRENCY = `
/** The ISO 4217 code that amounts are in. They are stored as whole cents. */
export const CURRENCY = 'USD';`;

function fieldSchema(field: Field, { many }: Feature): string {
  const rules = field.schema((error) => `'${many.camel}.errors.${error}'`, field.isOptional);
  // A change leaves out what is undefined, so it takes a default to empty a field again.
  const empty = `${isNullable(field) ? '.nullable()' : ''}.default(${field.empty})`;
  return `${field.name}: ${rules}${field.isOptional ? empty : ''},`;
}

function schema(feature: Feature): string {
  const { code, fields } = feature;
  return `
import * as z from 'zod';

// The form and the route both check with this schema. Messages are locale keys, which each side
// translates.

export const ${code.schema} = z.object({
  ${fields.map((field) => fieldSchema(field, feature)).join('\n')}
});

export type ${code.input} = z.infer<typeof ${code.schema}>;

export interface ${code.item} extends ${code.input} {
  id: string;
  createdAt: string;
  updatedAt: string;
}`;
}

function label({ heading }: Feature): string {
  const shortId = '`#${item.id.slice(0, 8)}`';
  if (!heading) return shortId;
  return heading.isOptional ? `item.${heading.name} || ${shortId}` : `item.${heading.name}`;
}

function service(feature: Feature): string {
  const { code, many } = feature;
  const client = many.kebab.includes('-') ? `api['${many.kebab}']` : `api.${many.kebab}`;
  return `
import { defineResource } from 'keelson/data';

import { api } from '@/api/client';

export const ${code.resource} = defineResource('${many.kebab}', ${client}, {
  label: (item) => ${label(feature)},
  searchFields: ${searchedFields(feature)},
});`;
}

const description = ({ code, many }: Feature) => `
${importLine(ICON)}

import { ${code.resource} } from './services/${many.camel}';

export const ${many.camel}Feature = {
  resource: ${code.resource},
  words: '${many.camel}',
  href: '/${many.kebab}',
  icon: ${ICON.name},
} as const;`;

/** The schema, the service, and what the shared screens need to know. */
export function dataFiles(feature: Feature): Record<string, string> {
  const { one, many, hasMoney } = feature;
  const folder = `src/features/${many.kebab}`;
  return {
    [`${folder}/schemas/${one.camel}.ts`]: schema(feature),
    [`${folder}/services/${many.camel}.ts`]: service(feature),
    [`${folder}/feature.ts`]: description(feature),
    ...(hasMoney && { [`${folder}/currency.ts`]: CURRENCY }),
  };
}
