import { hc } from 'hono/client';
import { startTestServer } from 'keelson/server/testing';
import { sql } from 'kysely';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';

import ar from '../../../src/locales/ar.json';
import { definition } from '../../definition.ts';

const server = await startTestServer(definition);
afterAll(server.close);
const [owner, other] = await Promise.all([server.byTicket(), server.byTicket()]);
beforeEach(() => server.db.deleteFrom('product').execute());

const LAMP = { name: 'Lamp', priceCents: 1250, category: 'Lighting' };
const add = async (changes) => (await owner.post('/api/products', { ...LAMP, ...changes })).json;
const list = (query, caller = owner) => caller.get(`/api/products?${new URLSearchParams(query)}`);
const names = async (query, caller) =>
  (await list(query, caller)).json.items.map(({ name }) => name);

test('a product is created, read, changed and deleted through the typed client', async () => {
  const cookie = owner.reply.headers['set-cookie'][0].split(';')[0];
  const { products } = hc(server.origin, { headers: { cookie } }).api;

  const created = await products.$post({ json: { ...LAMP, name: ' Lamp ', userId: other.id } });
  const product = await created.json();
  expect(created.status).toBe(201);
  const { id, createdAt } = product;
  expect(product).toEqual({ ...LAMP, id, description: '', createdAt, updatedAt: createdAt });

  const param = { id };
  await products[':id'].$patch({ param, json: { priceCents: 0 } });
  const changed = await (await products[':id'].$get({ param })).json();
  expect(changed).toMatchObject({ ...LAMP, priceCents: 0, createdAt });
  expect(changed.updatedAt > createdAt).toBe(true);

  const once = { headers: { 'Idempotency-Key': 'delete-lamp' } };
  expect((await products[':id'].$delete({ param }, once)).status).toBe(204);
  expect((await products[':id'].$delete({ param }, once)).status).toBe(204);
  expect((await products[':id'].$get({ param })).status).toBe(404);
});

test('no one else can see or touch a product', async () => {
  const product = await add();
  const path = `/api/products/${product.id}`;
  for (const [method, body] of [['GET'], ['PATCH', { name: 'Taken' }], ['DELETE']]) {
    expect((await other.send(method, path, body)).status).toBe(404);
    expect((await server.client().send(method, path, body)).json.code).toBe('UNAUTHENTICATED');
  }
  expect((await list({}, server.client())).status).toBe(401);
  expect((await server.client().post('/api/products', LAMP)).status).toBe(401);
  expect(await names({ q: 'lamp' }, other)).toEqual([]);
  expect((await owner.get(path)).json).toEqual(product);
});

test("bad fields are named in the caller's language", async () => {
  const body = { name: ' ', priceCents: 12.5, category: [] };
  const { status, json } = await owner.post('/api/products', body, { 'accept-language': 'ar' });
  const { nameRequired, priceInvalid, categoryRequired } = ar.products.errors;
  expect(status).toBe(400);
  expect(json.fields).toEqual({
    name: nameRequired,
    priceCents: priceInvalid,
    category: categoryRequired,
  });
});

test('products go when their user does', async () => {
  const leaver = await server.byTicket();
  expect((await leaver.post('/api/products', LAMP)).status).toBe(201);
  await server.db.deleteFrom('user').where('id', '=', leaver.id).execute();
  expect(await server.db.selectFrom('product').selectAll().execute()).toEqual([]);
});

describe('paging', () => {
  test('is newest first, and unmoved by writes between pages', async () => {
    for (const name of 'abcd') await add({ name });
    const first = (await list({ limit: 2 })).json;
    expect(first.items.map(({ name }) => name)).toEqual(['d', 'c']);

    await add({ name: 'e' });
    await owner.delete(`/api/products/${first.items[1].id}`);
    const second = (await list({ limit: 2, cursor: first.nextCursor })).json;
    expect(second).toMatchObject({ items: [{ name: 'b' }, { name: 'a' }], nextCursor: null });
  });

  test('loses nothing when products share a time', async () => {
    for (const name of 'abc') await add({ name });
    await server.db.updateTable('product').set({ createdAt: new Date().toISOString() }).execute();
    const first = (await list({ limit: 1 })).json;
    const rest = await names({ cursor: first.nextCursor });
    expect([first.items[0].name, ...rest].sort()).toEqual(['a', 'b', 'c']);
  });

  test.skipIf(server.database.DATABASE_URL)('seeks in an index and sorts nothing', async () => {
    const { rows } = await sql`explain query plan select * from product
      where "userId" = 'a' and ("createdAt", "id") < ('b', 'c')
      order by "createdAt" desc, "id" desc`.execute(server.db);
    expect(rows).toMatchObject([
      { detail: expect.stringMatching(/product_newest_idx.*createdAt/) },
    ]);
  });

  test.each([
    ['cursor', 'nonsense'],
    ['cursor', btoa('[1,{},2]')],
    ...['0', '101', '-1', '1.5', 'ten'].map((limit) => ['limit', limit]),
    ['q', '\0'],
  ])('refuses a %s of %j', async (field, value) => {
    const { status, json } = await list({ [field]: value });
    expect([status, ...Object.keys(json.fields)]).toEqual([400, field]);
  });
});

describe('search', () => {
  test('takes text literally, in any case and script', async () => {
    const queries = {
      '100% wool': '%',
      a_b: '_',
      'c\\d': '\\',
      'Wow!': '!',
      "O'Clock": "'",
      Éclair: 'e\u0301CLAIR',
      Лампа: 'лАМПА',
      Straße: 'STRASSE',
      ΚΟΣΜΟΣ: 'κος',
      İznik: 'iznik',
      'مصباح  مكتب': ' مصباح مكتب ',
    };
    for (const name of Object.keys(queries)) await add({ name });
    for (const [name, q] of Object.entries(queries)) expect(await names({ q })).toEqual([name]);
  });

  test('covers name, category and description, and follows edits', async () => {
    const { id } = await add({ description: 'Brass base' });
    await owner.patch(`/api/products/${id}`, { name: 'Lantern' });
    for (const q of ['lantern', 'lighting', 'brass'])
      expect(await names({ q })).toEqual(['Lantern']);
    for (const q of ['lamp', 'lantern lighting']) expect(await names({ q })).toEqual([]);
  });
});
