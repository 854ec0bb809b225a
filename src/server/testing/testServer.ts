import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { Hono } from 'hono';

import { createSignInTicket } from '../auth/firstFactors/ticket.ts';
import { assembleServer, type ServerDefinition } from '../createServer.ts';
import type { Mail, Mailer } from '../mail/Mailer.ts';
import type { Environment } from '../settings/readSettings.ts';
import { createClient, type RequestHeaders, type TestClient, type TestReply } from './client.ts';
import { createTestDatabase, type DatabaseSettings } from './testDatabase.ts';

export const PASSWORD = 'correct horse battery';

/** A signed-in client. `reply` is the one that opened its session. */
export type TestUser = TestClient & { id: string; email: string; reply: TestReply };
export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/**
 * Runs a server in this process, on loopback. It keeps its mail unless the settings have an
 * `SMTP_URL`, and has a database of its own unless they have a `DATA_DIR`.
 */
export async function startTestServer(
  definition: Partial<ServerDefinition> = {},
  settings: Environment = {},
) {
  const own = settings.DATA_DIR ? undefined : await createTestDatabase();
  const { DATA_DIR = '', DATABASE_URL } = { ...own?.settings, ...settings };
  const database: DatabaseSettings = { DATA_DIR, ...(DATABASE_URL && { DATABASE_URL }) };
  const sent: Mail[] = [];
  const mailer: Mailer = { send: async (mail) => void sent.unshift(mail), check: async () => {} };

  const server = await assembleServer(
    { name: 'Sample app', api: new Hono(), migrations: {}, ...definition },
    {
      PORT: '0',
      HOST: '127.0.0.1',
      WEB_DIR: path.join(DATA_DIR, 'web'),
      TRUSTED_PROXIES: '127.0.0.1',
      LOG_LEVEL: 'silent',
      ...settings,
      ...database,
    },
    'SMTP_URL' in settings ? undefined : mailer,
  ).catch(async (error) => {
    await own?.remove();
    throw error;
  });
  const port = await server.listen();

  const client = (headers?: RequestHeaders) => createClient(port, headers);
  const newEmail = () => `user-${randomUUID()}@example.com`;
  const mailTo = (email: string) => sent.filter(({ to }) => to === email);
  const codeFor = (email: string) => mailTo(email)[0]?.text.match(/\b\d{6}\b/)?.[0];

  async function signedIn(headers?: RequestHeaders): Promise<TestUser> {
    const caller = client(headers);
    const email = newEmail();
    await caller.auth('sign-up/email', { email, password: PASSWORD });
    const proof = { email, otp: codeFor(email) };
    const reply = await caller.auth<{ user: { id: string } }>('email-otp/verify-email', proof);
    if (reply.status !== 200) throw new Error(`Signing up failed: ${reply.text}`);
    return { ...caller, email, id: reply.json.user.id, reply };
  }

  async function addUser() {
    const now = new Date().toISOString();
    const user = { id: randomUUID(), email: newEmail() };
    const row = { ...user, name: '', emailVerified: true, createdAt: now, updatedAt: now };
    await server.db.insertInto('user').values(row).execute();
    return user;
  }

  async function byTicket(
    user?: { id: string; email: string },
    headers?: RequestHeaders,
  ): Promise<TestUser> {
    const { id, email } = user ?? (await addUser());
    const caller = client(headers);
    const ticket = await createSignInTicket(server.db, id);
    return { ...caller, email, id, reply: await caller.auth('sign-in/ticket', { ticket }) };
  }

  async function close() {
    await server.close();
    await own?.remove();
  }

  return {
    origin: `http://127.0.0.1:${port}`,
    port,
    db: server.db,
    /** The settings that give another server, or a script, this same database. */
    database,
    /** A client that isn't signed in. */
    client,
    /** A new user who has signed up with a password and entered the mailed code. */
    signedIn,
    /** A session from a ticket, which costs no password hash. Without `user`, a new account. */
    byTicket,
    newEmail,
    /** The mail that an address got, newest first. */
    mailTo,
    /** The six digits in an address's newest mail. */
    codeFor,
    close,
    [Symbol.asyncDispose]: close,
  };
}
