import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { afterAll, expect, test } from 'vitest';
import * as z from 'zod';

import { createResourceTable, defineResource, requireUser, resourceRoutes } from '../index.ts';
import ar from '../locales/ar.json';
import { startTestServer } from '../testing/testServer.ts';

const schema = z.object({
  title: z.string().trim().min(1),
  amountCents: z.int(),
  hours: z.number(),
  due: z.iso.date().nullable().optional(),
  paid: z.boolean().default(false),
});
const invoices = defineResource({ table: 'invoice', schema, search: ['title'] });
const createInvoices = (db) =>
  createResourceTable(db, 'invoice', (table) =>
    table
      .addColumn('title', 'text')
      .addColumn('amountCents', 'bigint')
      .addColumn('hours', 'double precision')
      .addColumn('due', 'date')
      .addColumn('paid', 'boolean'),
  );
const routes = new Hono()
  .post('/:id/pay', requireUser, async (c) => {
    return c.json(await invoices.of(c.var).update(c.req.param('id'), { paid: true }));
  })
  .route('/', resourceRoutes(invoices));

const server = await startTestServer({
  api: new Hono().route('/api/invoices', routes),
  migrations: { '0001-invoices': createInvoices },
});
afterAll(server.close);
const [owner, other] = await Promise.all([server.byTicket(), server.byTicket()]);

const RENT = { title: 'Rent', amountCents: 9_000_000_000, hours: 0.1, due: '2030-01-31' };
const add = (fields, caller = owner) => caller.post('/api/invoices', { ...RENT, ...fields });
const newPath = async (fields) => `/api/invoices/${(await add(fields)).json.id}`;

test('every kind of field reads back as it was written', async () => {
  const { json } = await add({ paid: true });
  expect(json).toMatchObject({ ...RENT, paid: true });
  expect((await owner.get('/api/invoices')).json.items).toEqual([json]);
  expect((await add({ due: undefined })).json).toMatchObject({ due: null, paid: false });
});

test('a change leaves other fields alone, even those with a default', async () => {
  const path = await newPath();
  await owner.post(`${path}/pay`);
  const { json } = await owner.patch(path, { due: null });
  expect(json).toMatchObject({ ...RENT, due: null, paid: true });
});

test("a client's id is used once, by anyone, in any letter case", async () => {
  const id = randomUUID();
  expect((await add({ id: id.toUpperCase() })).json.id).toBe(id);
  for (const caller of [owner, other]) {
    const reply = await add({ id, title: 'Second' }, caller);
    expect(reply).toMatchObject({ status: 409, json: { code: 'CONFLICT' } });
  }
  expect((await owner.get(`/api/invoices/${id.toUpperCase()}`)).json.title).toBe('Rent');
  expect((await add({ id: '1' })).json.fields).toEqual({ id: 'Use a UUID.' });
});

test.each([
  ['the stored values', { paid: true, hours: 2 }, { paid: false, hours: 0.1 }],
  ['text as it was typed', { title: 'Fuel' }, { title: ' Rent ' }],
  ['anything, once the change is made', { title: 'Rent' }, { title: 'Older' }],
  ['anything of a field that it leaves', { hours: 2 }, { title: 'Older' }],
])('a change may expect %s', async (_name, changes, expected) => {
  const reply = await owner.patch(await newPath(), { ...changes, expected });
  expect(reply).toMatchObject({ status: 200, json: changes });
});

test.each([{ title: 'Older' }, { due: null }, { hours: 'text' }])(
  'a change that expects %j conflicts, and changes nothing',
  async (expected) => {
    const path = await newPath();
    const before = (await owner.get(path)).json;
    const body = { title: 'Fuel', due: '2031-01-01', hours: 2, expected };
    const { status, json } = await owner.patch(path, body, { 'accept-language': 'ar' });
    expect([status, json]).toEqual([409, { code: 'CONFLICT', message: ar.server.errors.CONFLICT }]);
    expect((await owner.get(path)).json).toEqual(before);
    expect((await other.patch(path, body)).status).toBe(404);
  },
);

test('of simultaneous changes from one old value, one applies', async () => {
  const path = await newPath();
  const change = (title) => owner.patch(path, { title, expected: { title: 'Rent' } });
  const replies = await Promise.all([...'abcdef'].map(change));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
});

test('a request meant for another account neither reads nor writes', async () => {
  const meant = { 'keelson-user': owner.id };
  expect((await owner.get('/api/invoices', meant)).status).toBe(200);
  expect((await other.get('/api/invoices', meant)).status).toBe(401);
  expect((await other.post('/api/invoices', RENT, meant)).status).toBe(401);
  expect((await other.get('/api/invoices')).json.items).toEqual([]);
});

test('an id that no database can hold is not found', async () => {
  expect((await owner.get('/api/invoices/a%00')).status).toBe(404);
});

test('a field with a reserved name is refused', () => {
  const reserved = z.object({ userId: z.string() });
  expect(() => defineResource({ table: 'note', schema: reserved })).toThrow('"userId"');
});
