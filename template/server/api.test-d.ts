import { hc, type InferRequestType, type InferResponseType } from 'hono/client';
import type { Page } from 'keelson/server';
import { expectTypeOf } from 'vitest';

import type {
  Product,
  ProductChanges,
  ProductInput,
} from '../src/features/products/schemas/product.ts';
import type { Api } from './api.ts';

const { products } = hc<Api>('http://localhost').api;
const product = products[':id'];

expectTypeOf<InferResponseType<typeof products.$get>>().toEqualTypeOf<Page<Product>>();
expectTypeOf<InferResponseType<typeof products.$post>>().toEqualTypeOf<Product>();
expectTypeOf<InferResponseType<typeof product.$patch>>().toEqualTypeOf<Product>();
type Created = InferRequestType<typeof products.$post>['json'];
type Changed = InferRequestType<typeof product.$patch>['json'];
expectTypeOf<Omit<Created, 'id'>>().toEqualTypeOf<ProductInput>();
expectTypeOf<Created['id']>().toEqualTypeOf<string | undefined>();
expectTypeOf<Omit<Changed, 'expected'>>().toEqualTypeOf<ProductChanges>();
expectTypeOf<Changed['expected']>().toEqualTypeOf<Partial<Product> | undefined>();

products.$get({ query: { cursor: undefined, limit: '20', q: 'lamp' } });
product.$delete({ param: { id: 'a' } });
// @ts-expect-error A price is a number of cents.
product.$patch({ param: { id: 'a' }, json: { priceCents: '12.50' } });
