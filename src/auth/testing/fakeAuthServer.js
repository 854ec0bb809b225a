export const json = (body, status = 200, headers = {}) =>
  new Response(JSON.stringify(body), {
    status,
    headers: { 'Content-Type': 'application/json', ...headers },
  });

export const html = (status = 200) =>
  new Response('<h1>Hotel wi-fi</h1>', { status, headers: { 'Content-Type': 'text/html' } });

export const hang = (_url, { signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Error('aborted'))));

export const offline = () => Promise.reject(new TypeError('Network request failed'));

export const PASSWORD = 'a long enough password';

/**
 * Replaces `fetch` with the few routes that a native client needs to hold a session. Set `fault` to
 * answer every request some other way, and add to `routes` for more.
 */
export function fakeAuthServer() {
  const server = { sessions: new Map(), requests: [], fault: null, issued: 0 };
  server.routes = {
    '/api/auth/sign-in/email': ({ body }) => {
      if (body.password !== PASSWORD) {
        return json({ code: 'INVALID_EMAIL_OR_PASSWORD', message: 'That does not match.' }, 401);
      }
      const token = `token-${++server.issued}`;
      const user = { id: `id of ${body.email}`, email: body.email, name: '', ...server.user };
      server.sessions.set(token, {
        session: { id: `session of ${token}` },
        user,
        access: { roles: ['user'], permissions: [], plans: ['free'], features: [] },
        organization: null,
        task: null,
        ...server.session,
      });
      return json({ status: 'complete' }, 200, { 'set-auth-token': token });
    },
    '/api/auth/methods': () =>
      json({
        identifiers: ['email'],
        firstFactors: ['password'],
        secondFactors: [],
        providers: [],
        ...server.methods,
      }),
    '/api/auth/get-session': ({ session }) => json(session ?? null),
    '/api/auth/sign-out': ({ token }) => json({ success: server.sessions.delete(token) }),
  };

  globalThis.fetch = async (url, init) => {
    const headers = new Headers(init.headers);
    const token = headers.get('Authorization')?.replace('Bearer ', '');
    const { origin, pathname, searchParams } = new URL(url);
    const body = typeof init.body === 'string' ? JSON.parse(init.body) : undefined;
    const session = server.sessions.get(token);
    const request = {
      origin,
      pathname,
      searchParams,
      method: init.method,
      headers,
      token,
      body,
      session,
    };
    server.requests.push(request);
    if (server.fault) return server.fault(url, init);
    return server.routes[pathname]?.(request) ?? json({ code: 'NOT_FOUND', message: 'None.' }, 404);
  };
  server.count = (path) => server.requests.filter(({ pathname }) => pathname === path).length;
  return server;
}
