import { once } from 'node:events';
import { request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';

import type { SessionReply } from '../../wire/session.ts';

export type RequestHeaders = Record<string, string>;

export interface TestReply<Body = unknown> {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** `undefined` unless the reply is JSON. */
  json: Body;
}

export type TestClient = ReturnType<typeof createClient>;

let clientsMade = 0;

function encode(body: unknown) {
  return typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
}

/**
 * A caller with its own cookies and its own forwarded address. It uses node:http because fetch
 * won't send a chosen Host or an unnormalised path, and undoes compression.
 */
export function createClient(port: number, ownHeaders: RequestHeaders = {}) {
  const cookies = new Map<string, string>();
  clientsMade += 1;
  const address = `10.0.${clientsMade >> 8}.${clientsMade & 255}`;

  async function send<Body = unknown>(
    method: string,
    path: string,
    body?: unknown,
    extraHeaders: RequestHeaders = {},
  ): Promise<TestReply<Body>> {
    const headers = {
      'x-forwarded-for': address,
      ...(cookies.size > 0 && { cookie: [...cookies.values()].join('; ') }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...ownHeaders,
      ...extraHeaders,
    };
    const outgoing = request({ host: '127.0.0.1', port, method, path, headers });
    const [response] = (await once(outgoing.end(encode(body)), 'response')) as [IncomingMessage];
    for (const cookie of response.headers['set-cookie'] ?? []) {
      cookies.set(cookie.replace(/=.*/, ''), cookie.replace(/;.*/, ''));
    }
    const bytes = await buffer(response);
    const text = bytes.toString();
    const isJson = text && response.headers['content-type']?.includes('json');
    const json = isJson ? JSON.parse(text) : undefined;
    return { status: response.statusCode ?? 0, headers: response.headers, bytes, text, json };
  }

  function withBody(method: string) {
    return <Body = unknown>(path: string, body?: unknown, headers?: RequestHeaders) =>
      send<Body>(method, path, body, headers);
  }
  function withoutBody(method: string) {
    return <Body = unknown>(path: string, headers?: RequestHeaders) =>
      send<Body>(method, path, undefined, headers);
  }

  return {
    send,
    get: withoutBody('GET'),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    delete: withoutBody('DELETE'),
    /** Posts to a route under `/api/auth`. */
    auth: <Body = unknown>(route: string, body: unknown = {}) =>
      send<Body>('POST', `/api/auth/${route}`, body),
    session: async () => (await send<SessionReply | null>('GET', '/api/auth/get-session')).json,
    account: async () => (await send('GET', '/api/auth/account')).json,
  };
}
