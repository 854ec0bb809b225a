import { searchedFields, type Feature } from './Feature.ts';
import { isNullable, type Field } from './fields.ts';
import { sampleValues, testFile } from './testFile.ts';

const schemaModule = ({ one, many }: Feature) =>
  `../../../src/features/${many.kebab}/schemas/${one.camel}.ts`;

function column(field: Field): string {
  const constraint = isNullable(field) ? '' : ', (column) => column.notNull()';
  return `.addColumn('${field.name}', '${field.column}'${constraint})`;
}

const migration = ({ many, fields }: Feature, table: string) => `
import { createResourceTable, type Migration } from 'keelson/server';

export const create${many.pascal}: Migration = (db) =>
  createResourceTable(db, '${table}', (table) => table${fields.map(column).join('')});`;

const resource = (feature: Feature, table: string) => `
import { defineResource } from 'keelson/server';

import { ${feature.code.schema} } from '${schemaModule(feature)}';

export const ${feature.code.resource} = defineResource({
  table: '${table}',
  schema: ${feature.code.schema},
  search: ${searchedFields(feature)},
});`;

const routes = ({ code }: Feature) => `
import { resourceRoutes } from 'keelson/server';

import { ${code.resource} } from './resource.ts';

export const ${code.routes} = resourceRoutes(${code.resource});`;

const samples = (feature: Feature) => `
import type { ${feature.code.input} } from '${schemaModule(feature)}';

/** For tests. Keep it valid when the schema changes. */
export const ${feature.code.sample}: ${feature.code.input} = ${sampleValues(feature, 0)};`;

export function serverFiles(feature: Feature, table: string): Record<string, string> {
  const folder = `server/features/${feature.many.kebab}`;
  return {
    [`${folder}/migration.ts`]: migration(feature, table),
    [`${folder}/resource.ts`]: resource(feature, table),
    [`${folder}/routes.ts`]: routes(feature),
    [`${folder}/samples.ts`]: samples(feature),
    [`${folder}/${feature.many.camel}.test.ts`]: testFile(feature),
  };
}
