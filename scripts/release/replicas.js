// Two replicas share nothing but PostgreSQL, and either of them, or PostgreSQL, can be killed.
import assert from 'node:assert/strict';

import { openPostgres } from '../../src/server/database/openPostgres.ts';
import { createClient } from '../../src/server/testing/client.ts';
import { checkSeededWrites, seededNumbers } from '../../src/server/testing/seededWrites.ts';
import { signInAt, startServerProcess } from '../../src/server/testing/serverProcess.ts';
import { startPostgres } from './testing/postgresCluster.js';
import { scratchFolder } from './testing/scratchFolder.js';

const seed = process.env.SEED ?? '1';
const next = seededNumbers(seed);
const postgres = await startPostgres();
// With no AUTH_SECRET and a DATA_DIR each, anything kept on a replica's disk would show.
const startReplica = () =>
  startServerProcess({ DATABASE_URL: postgres.url, DATA_DIR: scratchFolder() });
const replicas = await Promise.all([startReplica(), startReplica()]);
const { db } = await openPostgres(postgres.url);
const at = (index, headers) => createClient(replicas[index % 2].port, headers);
const times = (length, make) => Promise.all(Array.from({ length }, (_, index) => make(index)));
const statusesOf = (replies) => replies.map(({ status }) => status).sort();
console.log('Replicas that boot together on an empty database both start.');

const users = await times(10, (index) => signInAt(replicas[index % 2].port, db));
async function assertAllSignedIn(index) {
  for (const { id, headers } of users) {
    assert.equal((await at(index, headers).session())?.user.id, id);
  }
}

const lamp = { name: 'Lamp', priceCents: 1, category: 'Lighting' };
const keyed = { ...users[1].headers, 'idempotency-key': 'lamp' };
const twins = await times(12, (index) => at(index, keyed).post('/api/products', lamp));
assert.deepEqual(statusesOf(twins), Array(12).fill(201));
assert.equal((await db.selectFrom('product').select('id').execute()).length, 1);
console.log('One key, sent to both at once, applies once.');

const guess = { email: 'name@example.com', password: 'not the password' };
const guesses = await times(14, (index) => at(index).auth('sign-in/email', guess));
assert.deepEqual(statusesOf(guesses), [...Array(10).fill(401), ...Array(4).fill(429)]);
console.log('They count attempts together.');

const { token } = (await at(0, users[0].headers).get('/api/auth/token')).json;
const { kid } = JSON.parse(Buffer.from(token.split('.')[0], 'base64url'));
assert.ok((await at(1).get('/api/auth/jwks')).json.keys.some((key) => key.kid === kid));
console.log("Each publishes the other's signing key.");

const victim = next(2);
const killAt = 100 + next(200);
let answered = 0;
let cutOff = 0;
async function send(...request) {
  const index = next(2);
  try {
    const reply = await at(index, users[0].headers).send(...request);
    if (++answered === killAt) await replicas[victim].kill();
    return reply;
  } catch (error) {
    if (index !== victim || answered < killAt) throw error;
    cutOff += 1;
    return at(victim + 1, users[0].headers).send(...request);
  }
}
await checkSeededWrites({ seed, count: 500, send });
assert.ok(cutOff > 0);
await assertAllSignedIn(victim + 1);
replicas[victim] = await startReplica();
await assertAllSignedIn(victim);
console.log(`Killing one under 500 writes loses none, and signs nobody out (seed ${seed}).`);

postgres.crash();
for (const path of ['/api/health', '/api/auth/get-session', '/api/products']) {
  const { status, json } = await at(0, users[0].headers).get(path);
  assert.deepEqual([status, json.code], [503, 'DATABASE_UNAVAILABLE']);
}
postgres.start();
await times(2, assertAllSignedIn);
assert.equal((await at(0).get('/api/health')).status, 200);
console.log('They answer 503 while PostgreSQL is down, and recover by themselves.');

const leaver = users.pop();
await at(0, leaver.headers).auth('sign-out');
assert.equal((await at(1, leaver.headers).get('/api/products')).status, 401);
console.log('Signing out at one counts at the other at once.');

await Promise.all([db.destroy(), ...replicas.map((replica) => replica.stop())]);
