import { Hono } from 'hono';
import { ApiError, idempotent, listQuery, requireUser, validate } from 'keelson/server';
import type { ServerEnv } from 'keelson/server';

import {
  productChanges,
  productInput,
  type Product,
} from '../../../src/features/products/schemas/product.ts';
import { productsOf } from './repository.ts';

/** Someone else's product gets the same answer as one that doesn't exist. */
function found(product: Product | undefined): Product {
  if (!product) throw new ApiError(404, 'NOT_FOUND');
  return product;
}

export const productRoutes = new Hono<ServerEnv>()
  .use(requireUser)
  .get('/', validate('query', listQuery), async (c) => {
    return c.json(await productsOf(c.var).list(c.req.valid('query')), 200);
  })
  .post('/', validate('json', productInput), idempotent, async (c) => {
    return c.json(await productsOf(c.var).create(c.req.valid('json')), 201);
  })
  .get('/:id', async (c) => {
    return c.json(found(await productsOf(c.var).find(c.req.param('id'))), 200);
  })
  .patch('/:id', validate('json', productChanges), idempotent, async (c) => {
    const product = await productsOf(c.var).update(c.req.param('id'), c.req.valid('json'));
    return c.json(found(product), 200);
  })
  .delete('/:id', idempotent, async (c) => {
    found(await productsOf(c.var).remove(c.req.param('id')));
    return c.body(null, 204);
  });
