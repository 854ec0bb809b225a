import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';

import { createSignInTicket } from '../auth/firstFactors/ticket.ts';
import { createClient } from './client.ts';

const ROOT = path.join(import.meta.dirname, '../../..');

/** Runs the starter's server, or another `script` that reports its port, as a process. */
export async function startServerProcess(settings, script = 'template/server/main.ts') {
  const NODE_COMPILE_CACHE = path.join(ROOT, '.cache', 'compiled');
  const child = fork(path.resolve(ROOT, script), {
    cwd: settings.DATA_DIR,
    env: { PORT: '0', HOST: '127.0.0.1', NODE_COMPILE_CACHE, ...settings },
    execArgv: ['--conditions=keelson-source', '--no-warnings'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const [{ port }] = await Promise.race([
    once(child, 'message'),
    exited.then(([code]) => Promise.reject(new Error(`The server exited with code ${code}.`))),
  ]);

  async function end(signal) {
    child.kill(signal);
    await exited;
  }
  return { port, kill: () => end('SIGKILL'), stop: () => end('SIGTERM') };
}

/** A new user of the server on `port`, and the headers that carry their session. */
export async function signInAt(port, db) {
  const [id, now] = [randomUUID(), new Date()];
  const user = { id, name: '', email: `${id}@example.com`, emailVerified: true };
  await db
    .insertInto('user')
    .values({ ...user, createdAt: now, updatedAt: now })
    .execute();
  const ticket = await createSignInTicket(db, id);
  const reply = await createClient(port).auth('sign-in/ticket', { ticket });
  return { id, headers: { cookie: reply.headers['set-cookie'][0].split(';')[0] } };
}
