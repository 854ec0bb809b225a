import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Hono } from 'hono';

import { createSignInTicket } from '../auth/firstFactors/ticket.ts';
import { createServer } from '../createServer.ts';
import { createClient } from './client.ts';
import { startMailSink } from './mailSink.ts';

export const PASSWORD = 'correct horse battery';

/** A folder that `using` removes. */
export function temporaryFolder() {
  const location = mkdtempSync(path.join(tmpdir(), 'keelson test '));
  const remove = () => rmSync(location, { recursive: true, force: true });
  return { location, remove, [Symbol.dispose]: remove };
}

/** Runs a server in this process, on loopback, with its own database and mail sink. */
export async function startTestServer(definition = {}, settings = {}) {
  const folder = temporaryFolder();
  const sink = await startMailSink({ disabledCommands: ['STARTTLS'] });
  const server = await createServer(
    { name: 'Sample app', api: new Hono(), migrations: {}, ...definition },
    {
      PORT: '0',
      HOST: '127.0.0.1',
      DATA_DIR: folder.location,
      WEB_DIR: path.join(folder.location, 'web'),
      SMTP_URL: sink.url,
      TRUSTED_PROXIES: '127.0.0.1',
      LOG_LEVEL: 'silent',
      ...settings,
    },
  );
  const port = await server.listen();

  const client = (headers) => createClient(port, headers);
  const newEmail = () => `user-${randomUUID()}@example.com`;
  const mailTo = (email) => sink.received.filter(({ to }) => to === email);
  const codeFor = (email) => mailTo(email)[0]?.text.match(/\b\d{6}\b/)?.[0];

  /** A client that has signed up and entered its code. */
  async function signedIn(headers) {
    const caller = client(headers);
    const email = newEmail();
    await caller.post('/api/auth/sign-up/email', { email, password: PASSWORD });
    const otp = codeFor(email);
    const reply = await caller.post('/api/auth/email-otp/verify-email', { email, otp });
    if (reply.status !== 200) throw new Error(`Signing up failed: ${reply.text}`);
    return { ...caller, email, id: reply.json.user.id, reply };
  }

  /** A client signed in by a ticket, which costs no password hash. Without `user`, a new account. */
  async function byTicket(user, headers) {
    const { id, email } = user ?? { id: randomUUID(), email: newEmail() };
    if (!user) {
      const times = { createdAt: new Date(), updatedAt: new Date() };
      const row = { id, email, name: '', emailVerified: true, ...times };
      await server.db.insertInto('user').values(row).execute();
    }
    const caller = client(headers);
    const ticket = await createSignInTicket(server.db, id);
    const reply = await caller.auth('sign-in/ticket', { ticket });
    return { ...caller, email, id, reply };
  }

  async function close() {
    await server.close();
    await sink.close();
    folder.remove();
  }

  return {
    origin: `http://127.0.0.1:${port}`,
    port,
    db: server.db,
    dataDir: settings.DATA_DIR ?? folder.location,
    client,
    signedIn,
    byTicket,
    newEmail,
    mailTo,
    codeFor,
    close,
    [Symbol.asyncDispose]: close,
  };
}
