import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';

let clientsMade = 0;

function encode(body) {
  return typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
}

/**
 * A caller with its own cookies and its own forwarded address. It uses node:http because fetch
 * won't send a chosen Host or an unnormalised path, and undoes compression.
 */
export function createClient(port, ownHeaders = {}) {
  const cookies = new Map();
  clientsMade += 1;
  const address = `10.0.${clientsMade >> 8}.${clientsMade & 255}`;

  async function send(method, path, body, extraHeaders = {}) {
    const headers = {
      'x-forwarded-for': address,
      ...(cookies.size > 0 && { cookie: [...cookies.values()].join('; ') }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...ownHeaders,
      ...extraHeaders,
    };
    const outgoing = request({ host: '127.0.0.1', port, method, path, headers });
    const [response] = await once(outgoing.end(encode(body)), 'response');
    for (const cookie of response.headers['set-cookie'] ?? []) {
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    }
    const bytes = await buffer(response);
    const text = bytes.toString();
    const isJson = text && response.headers['content-type']?.includes('json');
    const json = isJson ? JSON.parse(text) : undefined;
    return { status: response.statusCode, headers: response.headers, bytes, text, json };
  }

  return {
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    post: (path, body, headers) => send('POST', path, body, headers),
    auth: (route, body = {}) => send('POST', `/api/auth/${route}`, body),
    session: async () => (await send('GET', '/api/auth/get-session')).json,
    account: async () => (await send('GET', '/api/auth/account')).json,
    patch: (path, body, headers) => send('PATCH', path, body, headers),
    delete: (path, headers) => send('DELETE', path, undefined, headers),
  };
}
