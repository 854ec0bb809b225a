import type { MiddlewareHandler } from 'hono';

import { ApiError } from '../http/ApiError.ts';
import type { ServerEnv, User } from '../http/context.ts';

/** Answers 401 unless the caller is signed in, and sets `c.var.user`. */
export const requireUser: MiddlewareHandler<ServerEnv & { Variables: { user: User } }> = async (
  c,
  next,
) => {
  const user = await c.var.getUser();
  if (!user) throw new ApiError(401, 'UNAUTHENTICATED');
  c.set('user', user);
  await next();
};
