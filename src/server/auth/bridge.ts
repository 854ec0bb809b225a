import type { ContentfulStatusCode } from 'hono/utils/http-status';

import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import type { Auth } from './createAuth.ts';

interface AuthBody {
  code?: string;
  token?: unknown;
  session?: { token?: unknown };
  user?: { id: string };
}

export interface AuthReply {
  status: number;
  headers: Headers;
  body: AuthBody | null;
}

const isNative = (c: RequestContext) => c.req.header('Keelson-Client') === 'native';

/** What Better Auth is told about the caller. */
export function callerHeaders(c: RequestContext): Headers {
  const headers = new Headers({ 'X-Forwarded-For': c.var.clientAddress });
  // Ignoring the cookie stops a page script from posing as native to trade it for a token.
  for (const name of ['Authorization', 'User-Agent', ...(isNative(c) ? [] : ['Cookie'])]) {
    const value = c.req.header(name);
    if (value) headers.set(name, value);
  }
  return headers;
}

/** Calls Better Auth's route at this request's path, with a body that has been validated. */
export async function callAuth(auth: Auth, c: RequestContext, body?: object): Promise<AuthReply> {
  const { baseURL } = auth.options;
  const headers = callerHeaders(c);
  headers.set('Content-Type', 'application/json');
  // sameOriginWrites has passed the real origin, which may be a LAN address unknown to Better Auth.
  headers.set('Origin', baseURL);
  const init = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers };
  const response = await auth.handler(new Request(baseURL + c.req.path, init));
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: JSON.parse(text || 'null') };
}

export function toApiError(status: number, code = 'REQUEST_REFUSED'): Error {
  if (code === 'FAILED_TO_GET_SESSION') {
    return status === 401
      ? new ApiError(401, 'UNAUTHENTICATED')
      : new ApiError(503, 'DATABASE_UNAVAILABLE');
  }
  if (status >= 500 || code.startsWith('FAILED_TO_')) {
    return new Error(`Better Auth answered ${status} ${code}.`);
  }
  return new ApiError(status as ContentfulStatusCode, code as Uppercase<string>);
}

/** The session goes in a cookie to the web and in a header to native. */
export function passSession(c: RequestContext, headers: Headers): void {
  if (isNative(c)) {
    c.header('set-auth-token', headers.get('set-auth-token') ?? undefined);
  } else {
    for (const cookie of headers.getSetCookie()) c.header('Set-Cookie', cookie, { append: true });
  }
}

/** Passes a reply on, with no session token in its body. */
export function relay(c: RequestContext, { status, headers, body }: AuthReply): Response {
  if (status >= 400) throw toApiError(status, body?.code);
  passSession(c, headers);
  delete body?.token;
  delete body?.session?.token;
  return c.json(body);
}
