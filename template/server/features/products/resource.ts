import { defineResource } from 'keelson/server';

import { productInput } from '../../../src/features/products/schemas/product.ts';

export const products = defineResource({
  table: 'product',
  schema: productInput,
  search: ['name', 'category', 'description'],
  defaults: { description: '' },
});
