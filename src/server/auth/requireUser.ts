import type { MiddlewareHandler } from 'hono';

import { signedInCaller } from '../access/requireAccess.ts';
import type { ServerEnv, User } from '../http/context.ts';

/** Answers 401 to a stranger and 403 to a pending session, and sets `c.var.user`. */
export const requireUser: MiddlewareHandler<ServerEnv & { Variables: { user: User } }> = async (
  c,
  next,
) => {
  c.set('user', (await signedInCaller(c)).user);
  await next();
};
