import { HTTPException } from 'hono/http-exception';

import { isDatabaseOutage } from '../database/availability.ts';
import { ApiError, type ErrorBody } from './ApiError.ts';
import type { RequestContext } from './context.ts';

async function classify(error: Error, c: RequestContext): Promise<ApiError> {
  if (error instanceof ApiError) return error;
  if (error instanceof HTTPException && error.status < 500) {
    return new ApiError(error.status, error.status === 401 ? 'UNAUTHENTICATED' : 'REQUEST_REFUSED');
  }
  return (await isDatabaseOutage(c.var.db, error))
    ? new ApiError(503, 'DATABASE_UNAVAILABLE')
    : new ApiError(500, 'INTERNAL_ERROR');
}

/** Turns anything thrown into the one error shape. The cause goes to the log and no further. */
export async function replyWithError(error: Error, c: RequestContext): Promise<Response> {
  const { status, code, details } = await classify(error, c);
  if (status >= 500) c.var.log.error({ err: details.cause ?? error }, code);

  const translate = (key: string) => c.var.t(key, details.values);
  const ownMessage = `server.errors.${code}`;
  const body: ErrorBody = {
    code,
    message: details.message
      ? translate(details.message)
      : c.var.t([ownMessage, 'server.errors.REQUEST_REFUSED'], details.values),
  };
  if (details.fields) {
    const fields = Object.entries(details.fields).map(([name, key]) => [name, translate(key)]);
    body.fields = Object.fromEntries(fields);
  }
  if (details.retryAfter) c.header('Retry-After', String(details.retryAfter));
  return c.json(body, status);
}
