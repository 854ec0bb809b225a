import type { MiddlewareHandler } from 'hono';

import { ApiError } from './ApiError.ts';
import type { ServerEnv } from './context.ts';

/**
 * Tabs share a cookie, so one that hasn't heard of an account switch would act as the new account.
 * It names the user it means in `Keelson-User`.
 */
export const sameUser: MiddlewareHandler<ServerEnv> = async (c, next) => {
  const meant = c.req.header('Keelson-User');
  if (meant !== undefined && meant !== (await c.var.getCaller())?.user.id) {
    throw new ApiError(401, 'UNAUTHENTICATED');
  }
  await next();
};
