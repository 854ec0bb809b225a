import { afterEach, beforeEach, expect, test, vi } from 'vitest';

import { ApiError } from '../../http';
import { createMemoryStorage } from '../../storage/memoryStorage';
import { withUnsent } from '../resources/withUnsent';
import { createOutbox } from './createOutbox';
import { submit } from './submit';
import { openWriteLog } from './writeLog';

vi.mock('../../storage/storage', () => ({ storage: undefined }));
vi.mock('keelson/storage', () => import('../../storage/storedValue'));

const change = (kind, itemId, values = {}, expected) => ({
  kind,
  itemId,
  values,
  expected,
  resource: 'things',
  path: '/api/things',
  label: itemId,
});
const failure = (status, code, fields) => new ApiError({ status, code, fields, message: code });
const offline = failure(0, 'NETWORK');
const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

let storage, sent, answer;
function open(userId = 'user', ports = {}) {
  const outbox = createOutbox({
    log: openWriteLog(storage, userId),
    newId: () => crypto.randomUUID(),
    async send(write) {
      const error = answer(write);
      if (error) throw error;
      sent.push(write);
    },
    ...ports,
  });
  return { ...outbox, stop: outbox.start(), writes: () => outbox.getState().writes };
}
const summary = (writes) => writes.map(({ kind, itemId }) => `${kind} ${itemId}`);

beforeEach(() => {
  vi.useFakeTimers();
  storage = createMemoryStorage();
  sent = [];
  answer = () => offline;
});
afterEach(() => vi.useRealTimers());

test.each([
  offline,
  failure(401, 'UNAUTHENTICATED'),
  failure(403, 'BAD_RESPONSE'),
  failure(503, 'DATABASE_UNAVAILABLE'),
])('writes outlast $code and a restart, then go in order', async (error) => {
  answer = () => error;
  const first = open();
  first.add(change('create', 'a'));
  vi.setSystemTime(Date.now() - 3_600_000);
  first.add(change('update', 'a'));
  first.add(change('delete', 'b'));
  await settle(300_000);
  first.stop();

  answer = () => undefined;
  open('another user');
  await settle();
  expect(sent).toEqual([]);
  const second = open();
  await settle();
  expect(summary(sent)).toEqual(['create a', 'update a', 'delete b']);
  expect([second.writes(), storage.getAllKeys()]).toEqual([[], []]);
});

test("a refusal holds back its own item's writes and no others", async () => {
  answer = ({ kind, itemId }) =>
    kind === 'create' && itemId === 'a' && failure(400, 'VALIDATION_FAILED');
  const outbox = open();
  for (const each of [change('create', 'a'), change('update', 'a'), change('create', 'b')])
    outbox.add(each);
  await settle();
  expect(summary(sent)).toEqual(['create b']);
  expect(withUnsent([], outbox.writes())).toMatchObject([{ id: 'a', unsent: 'refused' }]);

  outbox.discard(outbox.writes()[0].id);
  expect(storage.getAllKeys()).toEqual([]);
});

test('retrying a conflict overwrites', async () => {
  answer = ({ expected }) => expected && failure(409, 'CONFLICT');
  const outbox = open();
  await submit(outbox, change('update', 'a', { name: 'mine' }, { name: 'old' }), { wait: true });
  expect(open().writes()).toMatchObject([{ failure: { code: 'CONFLICT' } }]);

  outbox.retry(outbox.writes()[0].id);
  await settle();
  expect(sent).toMatchObject([{ values: { name: 'mine' }, expected: undefined }]);
});

test('an edit corrects a refused create', async () => {
  answer = ({ values }) => values.name === '' && failure(400, 'VALIDATION_FAILED');
  const outbox = open();
  outbox.add(change('create', 'a', { name: '', size: 1 }));
  await settle();
  await submit(outbox, change('update', 'a', { name: 'Lamp' }, { name: '' }), { wait: true });
  expect(sent).toMatchObject([{ kind: 'create', values: { name: 'Lamp', size: 1 } }]);
});

test('a form that is still open gets the refusal back', async () => {
  answer = () => failure(400, 'VALIDATION_FAILED', { name: 'Too long.' });
  const outbox = open();
  await expect(submit(outbox, change('create', 'a'), { wait: true })).rejects.toMatchObject({
    fields: { name: 'Too long.' },
  });
  expect(outbox.writes()).toEqual([]);
});

test('a write that keeps crashing the server is put aside', async () => {
  answer = ({ itemId }) => itemId === 'a' && failure(500, 'INTERNAL_ERROR');
  const outbox = open();
  outbox.add(change('create', 'a'));
  outbox.add(change('create', 'b'));
  await settle(60_000);
  expect(summary(sent)).toEqual(['create b']);
  expect(outbox.writes()).toMatchObject([{ itemId: 'a', failure: { status: 500 } }]);
});

test('a full store gives up the cache first, and then says no', async () => {
  let room = 0;
  const { setItem } = storage;
  storage.setItem = (key, value) => {
    if (room-- <= 0) throw new Error('full');
    setItem(key, value);
  };
  const outbox = open('user', { makeRoom: vi.fn().mockImplementationOnce(() => (room = 1)) });
  await submit(outbox, change('create', 'a'), { wait: false });
  await expect(submit(outbox, change('update', 'a'), { wait: false })).rejects.toMatchObject({
    code: 'STORAGE_FULL',
  });
  await expect(submit(outbox, change('create', 'b'), { wait: false })).rejects.toBe(offline);
  expect(summary(outbox.writes())).toEqual(['create a']);
});

test('reads format 1, past a damaged entry', () => {
  const write = {
    ...change('create', 'a', { name: 'Lamp' }),
    id: 'w1',
    order: 1,
    createdAt: '2026-01-01T00:00:00.000Z',
  };
  storage.setItem('keelson.outbox.user/w0', '{"version":1,"val');
  storage.setItem('keelson.outbox.user/w1', JSON.stringify({ version: 1, value: write }));
  expect(open().writes()).toEqual([write]);
});
