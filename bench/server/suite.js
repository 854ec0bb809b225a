import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';

import { scratchFolder } from '../../scripts/release/testing/scratchFolder.js';
import { openSqlite } from '../../src/server/database/openSqlite.ts';
import { encodeCursor } from '../../src/server/lists/cursor.ts';
import { createClient } from '../../src/server/testing/client.ts';
import { signInAt, startServerProcess } from '../../src/server/testing/serverProcess.ts';
import { compare } from './load.js';

const PAGE = 30;
const LIST = '/api/products';

/** The starter's server, with its production logging, on a database of `count` products. */
async function startFilled(count, running) {
  const settings = { DATA_DIR: scratchFolder(), AUTH_SECRET: randomBytes(24).toString('hex') };
  const server = await startServerProcess(settings);
  running.push(server);
  const db = openSqlite(settings.DATA_DIR);
  const { id, headers } = await signInAt(server.port, db);
  const fill = [path.join(import.meta.dirname, 'fill.js'), settings.DATA_DIR, id, `${count}`];
  execFileSync(process.execPath, ['--conditions=keelson-source', '--no-warnings', ...fill]);

  const oldest = db
    .selectFrom('product')
    .selectAll()
    .orderBy('createdAt')
    .limit(PAGE + 1);
  const cursor = encodeCursor((await oldest.execute()).at(-1));
  await db.destroy();
  const paths = {
    'first page': LIST,
    'last page': `${LIST}?cursor=${cursor}`,
    search: `${LIST}?q=walnut+lantern`,
  };
  return { port: server.port, headers, settings, paths };
}

const read = ({ port, headers, path }) => createClient(port, headers).get(path);

async function growth(name, large, small) {
  const targets = [large, small].map((server) => ({ ...server, path: server.paths[name] }));
  for (const target of targets) {
    const { items, nextCursor } = (await read(target)).json;
    assert.deepEqual([items.length, nextCursor === null], [PAGE, name === 'last page']);
  }
  const load = { requests: 20, connections: 1, rounds: 25, warmUp: 10 };
  const { ratio, ms } = await compare(targets, load);
  const detail = ms.map((time) => `${time.toFixed(2)} ms`).join(' and ');
  return { name: `${name}, 100,000 rows against 10,000`, value: ratio, atMost: 1.5, detail };
}

async function throughput(server, running) {
  const peer = await startServerProcess(server.settings, 'bench/server/peer.js');
  running.push(peer);
  const targets = [peer, server].map(({ port }) => ({ port, headers: server.headers, path: LIST }));
  assert.deepEqual((await read(targets[0])).json, (await read(targets[1])).json);

  const load = { requests: 400, connections: 16, rounds: 11, warmUp: 5 };
  const { ratio, ms } = await compare(targets, load);

  // Through the database, as another replica would, so that a cache in the server would show.
  const db = openSqlite(server.settings.DATA_DIR);
  await db.deleteFrom('session').execute();
  await db.destroy();
  assert.equal((await read(targets[1])).status, 401, 'Revocation is not immediate.');

  const [theirs, ours] = ms.map((time) => Math.round(1000 / time));
  const name = 'pages a second, against stock Better Auth';
  return { name, value: ratio, atLeast: 2, detail: `${ours} and ${theirs}` };
}

export async function measure() {
  const running = [];
  try {
    const small = await startFilled(10_000, running);
    const large = await startFilled(100_000, running);
    const rows = [];
    for (const name of Object.keys(small.paths)) rows.push(await growth(name, large, small));
    return [await throughput(small, running), ...rows];
  } finally {
    await Promise.all(running.map((server) => server.stop()));
  }
}
