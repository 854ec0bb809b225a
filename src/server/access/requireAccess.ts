import type { MiddlewareHandler } from 'hono';

import { hasAccess, type AccessCheck } from '../../wire/access.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext, ServerEnv } from '../http/context.ts';
import type { Caller } from './readCaller.ts';

/** Any request's context, whatever its route has added to it. */
export type Scope = Pick<RequestContext, 'var'> & {
  get(name: 'getCaller'): ServerEnv['Variables']['getCaller'];
};

/** The caller, whose session may still be pending. */
export async function anyCaller(c: Scope): Promise<Caller> {
  const caller = await c.get('getCaller')();
  if (!caller) throw new ApiError(401, 'UNAUTHENTICATED');
  return caller;
}

export async function signedInCaller(c: Scope): Promise<Caller> {
  const caller = await anyCaller(c);
  if (caller.task !== null) throw new ApiError(403, 'SESSION_PENDING');
  return caller;
}

/** Answers 401 to a stranger and 403 unless the check holds, and sets `c.var.caller`. */
export function requireAccess(
  check: AccessCheck,
): MiddlewareHandler<ServerEnv & { Variables: { caller: Caller } }> {
  return async (c, next) => {
    const caller = await signedInCaller(c);
    if (!hasAccess(caller.access, check)) throw new ApiError(403, 'FORBIDDEN');
    c.set('caller', caller);
    await next();
  };
}
