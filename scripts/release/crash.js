// `kill -9` under writes to SQLite loses nothing acknowledged, and doubles nothing.
import assert from 'node:assert/strict';

import { openSqlite } from '../../src/server/database/openSqlite.ts';
import { createClient } from '../../src/server/testing/client.ts';
import { checkSeededWrites, seededNumbers } from '../../src/server/testing/seededWrites.ts';
import { signInAt, startServerProcess } from '../../src/server/testing/serverProcess.ts';
import { scratchFolder } from './testing/scratchFolder.js';

const KILLS = 5;
const WRITES_A_KILL = 100;

const seed = process.env.SEED ?? '1';
const settings = { DATA_DIR: scratchFolder() };
let running = startServerProcess(settings);
const { port } = await running;
const db = openSqlite(settings.DATA_DIR);
const { headers } = await signInAt(port, db);
// No other connection stays open, so that each new process has to recover the database itself.
await db.destroy();

const next = seededNumbers(seed);
const killAt = Array.from({ length: KILLS }, (_, round) => round * WRITES_A_KILL + 20 + next(60));
let answered = 0;
let cutOff = 0;

async function send(...request) {
  const used = running;
  const server = await used;
  try {
    const reply = await createClient(server.port, headers).send(...request);
    if (killAt.includes(++answered)) {
      running = server.kill().then(() => startServerProcess(settings));
    }
    return reply;
  } catch (error) {
    if (used === running) throw error;
    cutOff += 1;
    return send(...request);
  }
}

await checkSeededWrites({ seed, count: KILLS * WRITES_A_KILL, send });
assert.ok(cutOff > 0, 'No kill came during a request.');
await (await running).stop();
console.log(`${KILLS} kills cut off ${cutOff} requests: 0 lost and 0 doubled (seed ${seed}).`);
