import { randomUUID } from 'node:crypto';

import { expect, test, vi } from 'vitest';

import { definition } from '../../../template/server/definition.ts';
import { ApiError, readError } from '../../http';
import { startTestServer } from '../../server/testing/index.ts';
import { createTestDatabase } from '../../server/testing/testDatabase.ts';
import { createMemoryStorage } from '../../storage/memoryStorage';
import { createOutbox } from './createOutbox';
import { sendWrite } from './sendWrite';
import { openWriteLog } from './writeLog';

vi.mock('../../storage/storage', () => ({ storage: undefined }));
vi.mock('keelson/storage', () => import('../../storage/storedValue'));

const WRITES = 500;

/** Park and Miller's generator: the same seed gives the same writes and the same faults. */
const seeded = (seed) => () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;

/** Makes the writes, and the products that they must leave behind. */
function plan(random) {
  const products = new Map();
  const changes = Array.from({ length: WRITES }, (_, index) => {
    const base = { resource: 'products', path: '/api/products', label: '' };
    const itemId = [...products.keys()][Math.floor(random() * products.size)];
    const roll = itemId ? random() : 0;
    if (roll < 0.5) {
      const id = randomUUID();
      const values = { name: `Product ${index}`, priceCents: index, category: 'Tests' };
      products.set(id, values);
      return { ...base, kind: 'create', itemId: id, values };
    }
    const before = products.get(itemId);
    if (roll > 0.9) {
      products.delete(itemId);
      return { ...base, kind: 'delete', itemId, values: {} };
    }
    products.set(itemId, { ...before, priceCents: index });
    return {
      ...base,
      kind: 'update',
      itemId,
      values: { priceCents: index },
      expected: { priceCents: before.priceCents },
    };
  });
  return { changes, products };
}

test('500 offline writes are neither lost nor doubled by faults on either side', async () => {
  const random = seeded(20261220);
  const { changes, products } = plan(random);
  const database = await createTestDatabase();
  let server = await startTestServer(definition, database.settings);
  const user = await server.byTicket();
  const cookie = user.reply.headers['set-cookie'][0].split(';')[0];

  const faults = { dropped: 0, lost: 0, clientRestarts: 0, serverRestarts: 0 };
  const applied = [];
  const storage = createMemoryStorage();
  const noAnswer = () => new ApiError({ code: 'NETWORK', message: 'No answer.' });
  let client;

  async function unreliableFetch(url, init) {
    const roll = random();
    if (roll < 0.1 && ++faults.dropped) throw noAnswer();
    const response = await fetch(server.origin + url, {
      ...init,
      headers: { ...init.headers, cookie },
    });
    if (!response.ok) throw await readError(response);
    if (!response.headers.has('Idempotency-Replayed'))
      applied.push(init.headers['Idempotency-Key']);
    if (roll > 0.25) return response;

    // The server has applied the write, and the client will never hear so.
    await response.text();
    if (roll < 0.11 && ++faults.serverRestarts) {
      await server.close();
      server = await startTestServer(definition, database.settings);
    } else if (roll < 0.15 && ++faults.clientRestarts) {
      client.stop();
      client = launch();
      return new Promise(() => {});
    }
    faults.lost += 1;
    throw noAnswer();
  }

  function launch({ isOnline = true } = {}) {
    const outbox = createOutbox({
      log: openWriteLog(storage, user.id),
      newId: randomUUID,
      delay: () => 0,
      send: (write) => sendWrite(unreliableFetch, user.id, write),
    });
    return { ...outbox, stop: isOnline ? outbox.start() : undefined };
  }

  try {
    const offline = launch({ isOnline: false });
    const queued = changes.map((change) => offline.add(change).write.id);
    client = launch();
    await vi.waitUntil(() => client.getState().writes.every(({ failure }) => failure), {
      timeout: 80_000,
    });

    expect(storage.getAllKeys()).toEqual([]);
    expect(applied).toEqual(queued);
    const rows = await server.db.selectFrom('product').selectAll().execute();
    expect(
      new Map(
        rows.map(({ id, name, priceCents, category }) => [id, { name, priceCents, category }]),
      ),
    ).toEqual(products);
    expect(Math.min(...Object.values(faults))).toBeGreaterThan(1);
  } finally {
    client.stop();
    await server.close();
    await database.remove();
  }
}, 90_000);
