import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { startTestServer } from 'keelson/server/testing';
import { afterAll, describe, expect, test } from 'vitest';

import { definition } from './definition.ts';

const server = await startTestServer(definition);
afterAll(server.close);

const { NODE_COMPILE_CACHE } = process.env;

/** Starts a script in an empty folder, with only the given settings. */
function run(script, { args = [], env = {}, envFile } = {}) {
  const folder = mkdtempSync(path.join(server.database.DATA_DIR, 'run-'));
  if (envFile) writeFileSync(path.join(folder, '.env'), envFile);
  const child = fork(path.join(import.meta.dirname, script), args, {
    cwd: folder,
    env: { HOST: '127.0.0.1', NODE_COMPILE_CACHE, ...env },
    execArgv: ['--conditions=keelson-source', '--no-warnings'],
    silent: true,
    timeout: 30_000,
  });
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
    ([[code], stdout, stderr]) => ({ code, stdout, stderr }),
  );
  return { child, ended };
}

describe('the server process', () => {
  test('reads .env, reports its port, and leaves with its parent', async () => {
    const envFile = Buffer.from(
      '\uFEFFPORT = 0\r\nHOST=not a host\r\nNODE_ENV=development',
      'utf16le',
    );
    const { child, ended } = run('main.ts', { envFile });
    const [message] = await once(child, 'message');
    expect(message).toEqual({ type: 'listening', port: expect.any(Number) });
    expect((await fetch(`http://127.0.0.1:${message.port}/api/dev/mailbox`)).status).toBe(404);

    child.disconnect();
    expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining('API only') });
  });

  test.skipIf(process.platform === 'win32')('finishes a request after SIGTERM', async () => {
    const { child, ended } = run('main.ts', { env: { PORT: '0' } });
    const [{ port }] = await once(child, 'message');
    const pending = request(`http://127.0.0.1:${port}/api/auth/sign-up/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', expect: '100-continue' },
    });
    await once(pending, 'continue');

    child.kill('SIGTERM');
    pending.end(JSON.stringify({ email: 'name@example.com', password: 'long enough' }));
    const [response] = await once(pending, 'response');
    expect(response.resume().statusCode).toBe(200);
    expect((await ended).code).toBe(0);
  });

  test('explains a taken port, with no stack trace', async () => {
    expect(await run('main.ts', { env: { PORT: server.port } }).ended).toMatchObject({
      code: 1,
      stderr: `Port ${server.port} is already in use. Stop what is using it, or set PORT to another.\n`,
    });
  });
});

describe('seed', () => {
  const seed = (...args) => run('seed.ts', { args, env: server.database }).ended;

  test('fills an account while the server runs', async () => {
    const user = await server.signedIn();
    expect((await seed('--email', user.email.toUpperCase(), '--count', '1,001')).code).toBe(0);
    expect(await server.db.selectFrom('product').select('id').execute()).toHaveLength(1001);
    expect((await user.get('/api/products')).json.items[0].name).toMatch(/ 1001$/);
  });

  test.each([
    [['--email', 'name@example.com'], /^There is no account for name@example.com.*sign up.*\n$/],
    [['--email', 'name@example.com', '--count', '1.5'], /^--count must be a whole number.*\n$/],
  ])('explains %j', async (args, message) => {
    expect(await seed(...args)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });
});
