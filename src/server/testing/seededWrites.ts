import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';

const WRITERS = 6;

/** Whole numbers below a limit: the same ones for the same seed. */
export function seededNumbers(seed) {
  let drawn = 0;
  return (limit) =>
    createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit;
}

/** An edit expects the last acknowledged price, so a later write can't hide the loss of one. */
async function write(name, count, send) {
  const next = seededNumbers(name);
  const products = [];
  for (let step = 1; step <= count; step += 1) {
    const key = { 'idempotency-key': `${name} ${step}` };
    async function acknowledged(status, method, path, body) {
      const reply = await send(method, `/api/products${path}`, body, key);
      assert.equal(reply.status, status, `${method} at step ${step} of ${name}: ${reply.text}`);
      return reply.json;
    }

    const kind = products.length === 0 ? 0 : next(6);
    if (kind < 3) {
      const input = { name: `${name} ${step}`, priceCents: 0, category: 'Sample' };
      products.push(await acknowledged(201, 'POST', '', input));
      continue;
    }
    const [{ id, priceCents }] = products.splice(next(products.length), 1);
    const changes = { priceCents: step, expected: { priceCents } };
    if (kind < 5) products.push(await acknowledged(200, 'PATCH', `/${id}`, changes));
    else await acknowledged(204, 'DELETE', `/${id}`);
  }
  return products;
}

async function readAll(send) {
  const products = [];
  for (let cursor = ''; cursor !== null;) {
    const { json } = await send('GET', `/api/products?limit=100&cursor=${cursor}`);
    products.push(...json.items);
    cursor = json.nextCursor;
  }
  return products;
}

/**
 * Creates, edits and deletes from several writers at once, through a `send` that repeats a request
 * until it is answered. Throws unless the server then holds exactly what it acknowledged.
 */
export async function checkSeededWrites({ seed, count, send }) {
  const writers = Array.from({ length: WRITERS }, (_, index) =>
    write(`seed ${seed} writer ${index}`, Math.ceil(count / WRITERS), send),
  );
  const acknowledged = (await Promise.all(writers)).flat();
  const byName = (products) => products.toSorted((a, b) => a.name.localeCompare(b.name));
  assert.deepEqual(byName(await readAll(send)), byName(acknowledged));
}
