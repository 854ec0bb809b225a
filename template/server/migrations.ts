import type { Migrations } from 'keelson/server';

import { createProducts } from './features/products/migration.ts';

/** Each runs once, in name order. To change a table, add an entry: never edit a released one. */
export const migrations: Migrations = {
  '0001-products': createProducts,
};
