// The same page of products behind stock Better Auth: default options, and no other middleware.
import { DatabaseSync } from 'node:sqlite';
import { serve } from '@hono/node-server';
import { betterAuth } from 'better-auth';
import { Hono } from 'hono';

import { openSqlite, sqliteFile } from '../../src/server/database/openSqlite.ts';
import { products } from '../../template/server/features/products/resource.ts';

const { DATA_DIR, AUTH_SECRET } = process.env;
const db = openSqlite(DATA_DIR);
const auth = betterAuth({
  database: new DatabaseSync(sqliteFile(DATA_DIR)),
  secret: AUTH_SECRET,
  baseURL: 'http://127.0.0.1',
  telemetry: { enabled: false },
});

const app = new Hono().get('/api/products', async (c) => {
  const session = await auth.api.getSession({ headers: c.req.raw.headers });
  if (!session) return c.json({}, 401);
  return c.json(await products.of({ db, user: session.user }).list({ limit: 30, q: '' }));
});

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send({ port }));
process.on('disconnect', () => process.exit());
