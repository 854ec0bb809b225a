import type * as z from 'zod';

import { createRepository } from './createRepository.ts';
import type { ItemOf, Repository, Resource, ResourceOptions } from './types.ts';

const RESERVED = ['id', 'userId', 'searchText', 'createdAt', 'updatedAt', 'expected'];

/** Describes a table of records that each belong to one user. */
export function defineResource<
  Schema extends z.ZodObject,
  Defaults extends Partial<z.output<Schema>> = Record<never, never> & Partial<z.output<Schema>>,
>(options: ResourceOptions<Schema, Defaults>) {
  const { table, schema, search = [], defaults = {} } = options;
  const reserved = RESERVED.find((name) => Object.hasOwn(schema.shape, name));
  if (reserved) {
    throw new Error(`The schema of "${table}" has a field "${reserved}", a reserved name.`);
  }

  type Given = { [Name in keyof Defaults as undefined extends Defaults[Name] ? never : Name]: 1 };
  type Item = ItemOf<z.output<Schema>, Given>;
  const layout = { table, shape: schema.shape, search, defaults };
  const resource: Resource<Schema, Item> = {
    schema,
    of: (owner) => createRepository(layout, owner) as unknown as Repository<z.output<Schema>, Item>,
  };
  return resource;
}
