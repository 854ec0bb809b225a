import { resourceRoutes } from 'keelson/server';

import { products } from './resource.ts';

export const productRoutes = resourceRoutes(products);
