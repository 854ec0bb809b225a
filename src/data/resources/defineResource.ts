import { createQueryKeys } from './createQueryKeys';

export interface Identified {
  id: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

type Reply<Body> = Promise<{ json(): Promise<Body> }>;

interface Options {
  init: { signal: AbortSignal };
}

/** The part of Hono's typed client that a resource's routes make. */
interface ResourceClient<Item, Input> {
  $get(request: { query: { q?: string; cursor?: string } }, options: Options): Reply<Page<Item>>;
  $post(request: { json: Input }): Reply<unknown>;
  ':id': { $get(request: { param: Identified }, options: Options): Reply<Item> };
}

interface ResourceOptions<Item> {
  /** What the user knows an item as. It names a write that is waiting or was refused. */
  label(item: Item): string;
  /** The fields that the server's search looks in, so that an offline search can too. */
  searchFields?: (keyof Item)[];
  /** Where the collection is. By default `/api/<name>`. */
  path?: string;
}

export interface Resource<Item extends Identified, Input> extends Required<ResourceOptions<Item>> {
  name: string;
  keys: ReturnType<typeof createQueryKeys<string, { q: string }>>;
  client: ResourceClient<Item, Input>;
}

/** Describes a collection that the server's resource routes serve. Its types come from `client`. */
export function defineResource<Item extends Identified, Input>(
  name: string,
  client: ResourceClient<Item, Input>,
  { label, searchFields = [], path = `/api/${name}` }: ResourceOptions<NoInfer<Item>>,
): Resource<Item, Input> {
  return { name, path, label, searchFields, client, keys: createQueryKeys(name) };
}
