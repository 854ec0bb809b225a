import { createHmac, randomUUID } from 'node:crypto';

export const SECRET = 'a secret that only these tests use, ever';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Signs a user in without hashing a password. The server must run with `AUTH_SECRET: SECRET`. */
export async function addSession(server, userId, columns = {}) {
  const now = new Date();
  const token = randomUUID();
  const expiresAt = new Date(now.getTime() + 30 * DAY_MS);
  const row = { id: randomUUID(), userId, token, expiresAt, createdAt: now, updatedAt: now };
  await server.db
    .insertInto('session')
    .values({ ...row, ...columns })
    .execute();

  const signed = `${token}.${createHmac('sha256', SECRET).update(token).digest('base64')}`;
  const cookie = `better-auth.session_token=${encodeURIComponent(signed)}`;
  const client = server.client({ cookie });
  return {
    ...client,
    sessionId: row.id,
    signed,
    cookie,
    put: (path, body) => client.send('PUT', path, body),
    session: async () => (await client.get('/api/auth/get-session')).json,
    organization: (action, body = {}) => client.post(`/api/auth/organization/${action}`, body),
    members: async () => (await client.get('/api/auth/organization/members')).json,
  };
}

/** A verified account that is signed in. */
export async function addAccount(server, columns = {}) {
  const now = new Date();
  const user = { id: randomUUID(), name: '', email: server.newEmail(), ...columns };
  await server.db
    .insertInto('user')
    .values({ emailVerified: true, createdAt: now, updatedAt: now, ...user })
    .execute();
  return { ...(await addSession(server, user.id)), id: user.id, email: user.email };
}
