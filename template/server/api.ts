import { Hono } from 'hono';
import { adminRoutes, type ServerEnv } from 'keelson/server';

import { productRoutes } from './features/products/routes.ts';

export const api = new Hono<ServerEnv>()
  .route('/api/admin', adminRoutes)
  .route('/api/products', productRoutes);

/** The app imports this type, and nothing else from the server, for `hc<Api>`. */
export type Api = typeof api;
