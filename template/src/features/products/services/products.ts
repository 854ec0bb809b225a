import { defineResource } from 'keelson/data';

import { api } from '@/api/client';

export const products = defineResource('products', api.products, {
  label: (product) => product.name,
  searchFields: ['name', 'category', 'description'],
});
