import { Hono, type MiddlewareHandler } from 'hono';

import { accessRoutes } from '../access/index.ts';
import { accountRoutes } from '../account/accountRoutes.ts';
import { authRoutes } from '../auth/authRoutes.ts';
import { pingDatabase } from '../database/availability.ts';
import { mailboxRoutes } from '../mail/mailboxRoutes.ts';
import { pushRoutes } from '../push/index.ts';
import type { Services } from '../services.ts';
import { serveWebExport } from '../web/serveWebExport.ts';
import { ApiError } from './ApiError.ts';
import type { ServerEnv } from './context.ts';
import { defaultHeaders } from './defaultHeaders.ts';
import { limitBody } from './limitBody.ts';
import { replyWithError } from './replyWithError.ts';
import { requestScope } from './requestScope.ts';
import { sameOriginWrites } from './sameOriginWrites.ts';
import { sameUser } from './sameUser.ts';
import { securityHeaders } from './securityHeaders.ts';

const noStore = defaultHeaders({ 'Cache-Control': 'no-store' });

function notFound(): never {
  throw new ApiError(404, 'NOT_FOUND');
}

/** No id has a NUL in it, and PostgreSQL would fail on one where it should find nothing. */
const noNulInPath: MiddlewareHandler = (c, next) =>
  c.req.path.includes('\0') ? notFound() : next();

export function createApp(services: Services, api: Hono<ServerEnv>): Hono<ServerEnv> {
  const { settings, mailer, log } = services;
  const app = new Hono<ServerEnv>();
  app.onError(replyWithError);
  app.notFound((c) => replyWithError(new ApiError(404, 'NOT_FOUND'), c));

  app.use(requestScope(services), securityHeaders(settings));
  app.use('/api/*', noStore, sameOriginWrites(settings), limitBody, noNulInPath, sameUser);

  app.get('/api/health', async (c) => {
    await pingDatabase(c.var.db);
    return c.json({ status: 'ok' });
  });
  if (!settings.external) {
    app.route('/api/auth', authRoutes());
    app.route('/api/auth', accountRoutes());
    app.route('/api/auth', accessRoutes(services));
  }
  app.route('/api/push', pushRoutes(services));
  if (mailer.mailbox) app.route('/api/dev/mailbox', mailboxRoutes(mailer.mailbox));
  app.route('/', api);
  // Stops here, so that a dynamic page can't answer for a missing API route.
  app.all('/api/*', notFound);

  if (!settings.development) app.get('*', serveWebExport(settings, log));
  return app;
}
