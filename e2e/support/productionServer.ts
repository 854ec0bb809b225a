import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

import { isolatedEnvironment } from './environment';
import { build, starter } from './locations';

export type Settings = Record<string, string | undefined>;

export interface Server {
  url: string;
  dataDir: string;
  /** All that it has printed so far. */
  output(): string;
  /** Gives an account `count` products, by the starter's seed script. */
  seed(email: string, count: number): Promise<void>;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs the production build on a free port, with an empty database. */
export async function startProductionServer(settings: Settings): Promise<Server> {
  const bundle = path.join(build, 'server', 'main.mjs');
  if (!existsSync(bundle)) throw new Error(`${bundle} is missing. Run "npm run build" first.`);

  // Also the working folder, so that the starter's own .env is never read.
  const cwd = await mkdtemp(path.join(tmpdir(), 'keelson-e2e-'));
  const port = settings.PORT ?? String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const env = isolatedEnvironment({
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    PORT: port,
    PUBLIC_URL: url,
    DATA_DIR: path.join(cwd, 'data'),
    WEB_DIR: path.join(build, 'web'),
    TRUSTED_PROXIES: '127.0.0.1',
    ...settings,
  });

  const child = spawn(process.execPath, [bundle], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const closed = once(child, 'close');

  async function stop() {
    child.kill();
    await closed;
    await rm(cwd, { recursive: true, force: true, maxRetries: 3 });
  }

  async function seed(email: string, count: number) {
    const script = path.join(starter, 'server', 'seed.ts');
    const args = ['--conditions=keelson-source', script, '--email', email, '--count', `${count}`];
    await promisify(execFile)(process.execPath, args, { cwd, env });
  }

  const [message] = await Promise.race([once(child, 'message'), closed]);
  if (message?.type !== 'listening') {
    await stop();
    throw new Error(`The server did not start:\n${output}`);
  }
  return { url, dataDir: env.DATA_DIR, output: () => output, seed, stop };
}
