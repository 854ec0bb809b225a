import { randomUUID } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';

import { readCaller } from '../access/index.ts';
import { readExternalCaller } from '../external/index.ts';
import type { Services } from '../services.ts';
import { findClientAddress } from './addresses.ts';
import type { ServerEnv } from './context.ts';

/** Fills `c.var`, and logs the request: its path only, since the rest can hold secrets. */
export function requestScope(services: Services): MiddlewareHandler<ServerEnv> {
  const { settings, db, log, translatorFor } = services;
  const findCaller = settings.external ? readExternalCaller : readCaller;

  return async (c, next) => {
    const started = performance.now();
    const requestId = randomUUID();
    const { incoming, outgoing } = c.env as HttpBindings;
    outgoing.setHeader('X-Request-Id', requestId);
    const peer = incoming.socket.remoteAddress ?? '';
    const forwardedFor = c.req.header('X-Forwarded-For');

    c.set('services', services);
    c.set('db', db);
    c.set('log', log.child({ requestId }));
    c.set('t', translatorFor(c.req.header('Accept-Language')));
    c.set('clientAddress', findClientAddress(peer, forwardedFor, settings.trustedProxies));
    // Kept, so that asking again inside a transaction doesn't wait for the connection it holds.
    let caller: ReturnType<typeof readCaller> | undefined;
    c.set('getCaller', () => (caller ??= findCaller(services, c)));
    c.set('getUser', async () => {
      const found = await c.var.getCaller();
      return found && !found.task ? found.user : null;
    });

    await next();

    const { method } = c.req;
    const { status } = c.res;
    const path = incoming.url?.replace(/\?.*/s, '') ?? '';
    const ms = Math.round(performance.now() - started);
    const isRoutine = status < 400 && (path === '/api/health' || !path.startsWith('/api/'));
    const entry = { method, path, status, ms };
    c.get('log')[isRoutine ? 'debug' : 'info'](entry, `${method} ${path} ${status} ${ms} ms`);
  };
}
