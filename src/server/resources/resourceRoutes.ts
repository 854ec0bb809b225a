import { Hono, type Context } from 'hono';
import type * as z from 'zod';

import { requireUser } from '../auth/requireUser.ts';
import { ApiError } from '../http/ApiError.ts';
import type { ServerEnv, User } from '../http/context.ts';
import { idempotent } from '../http/idempotent.ts';
import { validate } from '../http/validate.ts';
import { listQuery } from '../lists/listQuery.ts';
import type { Page } from '../lists/readPage.ts';
import { createBody, updateBody } from './bodies.ts';
import type { CreateBody, Resource, UpdateBody } from './types.ts';

type Json<Input, Output, Status = 200> = {
  input: Input;
  output: Output;
  outputFormat: 'json';
  status: Status;
};
type ById = { param: { id: string } };

type Endpoints<Input, Item> = {
  '/': {
    $get: Json<{ query: z.input<typeof listQuery> }, Page<Item>>;
    $post: Json<{ json: CreateBody<Input> }, Item, 201>;
  };
  '/:id': {
    $get: Json<ById, Item>;
    $patch: Json<ById & { json: UpdateBody<Input, Item> }, Item>;
    $delete: { input: ById; output: null; outputFormat: 'body'; status: 204 };
  };
};

type Routes<Input, Item> = Hono<ServerEnv & { Variables: { user: User } }, Endpoints<Input, Item>>;

/** Someone else's record gets the same answer as one that doesn't exist. */
function found(item: object | undefined): object {
  if (!item) throw new ApiError(404, 'NOT_FOUND');
  return item;
}

/** List, create, read, change and delete, each for the signed-in user's own records. */
export function resourceRoutes<Schema extends z.ZodObject, Item extends object>(
  resource: Resource<Schema, Item>,
): Routes<z.input<Schema>, Item> {
  const { schema, of } = resource as unknown as Resource<z.ZodObject, object>;
  // Not `c.var`, which copies every variable on each read.
  const mine = (c: Context<ServerEnv & { Variables: { user: User } }>) =>
    of({ db: c.get('db'), user: c.get('user') });
  const routes = new Hono<ServerEnv>()
    .use(requireUser)
    .get('/', validate('query', listQuery), async (c) => {
      return c.json(await mine(c).list(c.req.valid('query')), 200);
    })
    .post('/', validate('json', createBody(schema)), idempotent, async (c) => {
      return c.json(await mine(c).create(c.req.valid('json')), 201);
    })
    .get('/:id', async (c) => c.json(found(await mine(c).find(c.req.param('id'))), 200))
    .patch('/:id', validate('json', updateBody(schema)), idempotent, async (c) => {
      const { expected, ...changes } = c.req.valid('json');
      const item = await mine(c).update(c.req.param('id'), changes, expected as object);
      return c.json(found(item), 200);
    })
    .delete('/:id', idempotent, async (c) => {
      found(await mine(c).remove(c.req.param('id')));
      return c.body(null, 204);
    });
  // Hono can't infer through a schema that is still generic, so `Endpoints` states the result.
  return routes as unknown as Routes<z.input<Schema>, Item>;
}
