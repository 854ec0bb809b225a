import { getCredentials, refreshSession, useAuthStore } from 'keelson/auth';

import { ApiError, originOf, readError, send, type Connection } from '../../http';

const currentUserId = () => useAuthStore.getState().session?.user.id;

/** Takes a `Request` apart, so that it can be sent twice. */
async function toInit(request: Request): Promise<RequestInit> {
  const { method, headers, signal } = request;
  const body = /^(GET|HEAD)$/.test(method) ? undefined : await request.arrayBuffer();
  return { method, headers, signal, body };
}

/**
 * A `fetch` for the app's own API. It adds the session's credentials to requests for that origin
 * and no other, times out, and rejects with an `ApiError` for every reply that is not a success.
 */
export function createApiFetch(connection: Connection): typeof fetch {
  async function sendAuthorized(url: string, init: RequestInit, userId: string | undefined) {
    const { headers: proof, credentials } = await getCredentials();
    const headers = new Headers(init.headers);
    for (const [name, value] of Object.entries(proof)) headers.set(name, value);
    // The cookie may be another account's by now. The server then refuses, in place of mixing them.
    if (userId && !headers.has('Keelson-User')) headers.set('Keelson-User', userId);
    if (connection.language) headers.set('Accept-Language', connection.language());
    return send(url, { ...init, headers, credentials }, connection.timeoutMs);
  }

  async function sendToApi(url: string, init: RequestInit) {
    const userId = currentUserId();
    let response = await sendAuthorized(url, init, userId);
    if (response.status === 401 && userId) {
      // A 401 may be a proxy's. Only the provider's own answer ends the session.
      await refreshSession();
      if (currentUserId() === userId) response = await sendAuthorized(url, init, userId);
    }
    // A refusal may mean a lost role or plan, which the screens should follow.
    if (response.status === 403 && userId) void refreshSession();
    if (response.ok && response.headers.get('Content-Type')?.includes('text/html')) {
      const message = `${url} answered with a web page. The network may be asking for a sign-in.`;
      throw new ApiError({ code: 'BAD_RESPONSE', message });
    }
    return response;
  }

  return async (input, options) => {
    const isRequest = typeof input === 'object' && 'url' in input;
    const init = { ...(isRequest && (await toInit(input))), ...options };
    const origin = originOf(connection);
    const url = new URL(isRequest ? input.url : String(input), origin);

    const response = await (url.origin === origin
      ? sendToApi(url.href, init)
      : send(url.href, init, connection.timeoutMs));
    if (!response.ok) throw await readError(response);
    return response;
  };
}
