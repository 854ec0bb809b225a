import { getIP } from 'better-auth/api';
import type { MiddlewareHandler } from 'hono';

import type { RequestContext, ServerEnv } from '../http/context.ts';
import { countAttempt, type Limit } from '../http/rateLimit.ts';

/** For one recipient, whoever asks. It also caps how many codes there are to guess at. */
export const MAIL_LIMIT: Limit = { name: 'mail', max: 10, seconds: 60 * 60 };

/** For one account from one network, so that a stranger elsewhere can't lock its owner out. */
export const PASSWORD_LIMIT: Limit = { name: 'password', max: 10, seconds: 5 * 60 };

/** The caller's address or, for IPv6, the /64 block, all of which one subscriber can use. */
export function networkOf(c: RequestContext): string {
  const { clientAddress } = c.var;
  return getIP(new Headers({ 'X-Forwarded-For': clientAddress }), {}) ?? clientAddress;
}

/** Counts each route apart, with room for an office behind one address. */
export const limitByNetwork: MiddlewareHandler<ServerEnv> = async (c, next) => {
  await countAttempt(c.var.db, { name: c.req.path, max: 100, seconds: 60 }, networkOf(c));
  await next();
};
