import type * as z from 'zod';

import type { Database } from '../database/tables.ts';
import type { ListQuery } from '../lists/listQuery.ts';
import type { Page } from '../lists/readPage.ts';

type Flat<Value> = { [Key in keyof Value]: Value[Key] };

export type FieldValue = string | number | boolean | null;

/** A stored record. An optional field that has no default reads back as `null`. */
export type ItemOf<Fields, Defaults> = Flat<
  { id: string; createdAt: string; updatedAt: string } & {
    [Name in keyof Fields]-?:
      | Exclude<Fields[Name], undefined>
      | (undefined extends Fields[Name] ? (Name extends keyof Defaults ? never : null) : never);
  }
>;

export type CreateBody<Input> = Flat<Input & { id?: string }>;
export type UpdateBody<Input, Item> = Flat<Partial<Input> & { expected?: Partial<Item> }>;

/** One user's records. Every query names the owner, so no route can reach anyone else's. */
export interface Repository<Fields, Item> {
  list(query: ListQuery): Promise<Page<Item>>;
  find(id: string): Promise<Item | undefined>;
  /** Throws a 409 if the `id` is taken. */
  create(fields: Fields & { id?: string }): Promise<Item>;
  /** Inserts in one statement, for seeds and imports. Keep to about a thousand at a time. */
  createMany(entries: (Fields & { createdAt?: string })[]): Promise<void>;
  /** Throws a 409, and changes nothing, if a field is neither as `expected` nor as changed. */
  update(id: string, changes: Partial<Fields>, expected?: Partial<Item>): Promise<Item | undefined>;
  remove(id: string): Promise<Item | undefined>;
}

export interface Owner {
  db: Database;
  user: { id: string };
}

export interface Resource<Schema extends z.ZodObject, Item> {
  schema: Schema;
  /** In a route after `requireUser`, pass `c.var`. */
  of(owner: Owner): Repository<z.output<Schema>, Item>;
}

export interface ResourceOptions<Schema extends z.ZodObject, Defaults> {
  /** A table made by `createResourceTable`, with a column for each field. */
  table: string;
  /** The fields that a user writes. Its messages are locale keys. */
  schema: Schema;
  /** The fields that `q` searches. */
  search?: (keyof z.output<Schema> & string)[];
  /** What to store for an optional field that was left out, in place of `null`. */
  defaults?: Defaults;
}
