import { randomUUID } from 'node:crypto';
import { Expo } from 'expo-server-sdk';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';

import { ban } from '../access/bans.ts';
import { addAccount, addSession, SECRET } from '../access/testing/accounts.ts';
import { secondsFromNow } from '../database/tables.ts';
import { startTestServer } from '../testing/index.ts';
import { checkReceipts } from './checkReceipts.ts';
import { queueEvents } from './queue.ts';
import { sendPush } from './sendPush.ts';
import { sendQueued } from './sendQueued.ts';
import { dropUnrenewedTokens, saveToken } from './tokens.ts';

// The SDK reads its address once, as it loads.
const service = await vi.hoisted(async () => {
  const { startExpoPushService } = await import('./testing/expoPushService.ts');
  const started = await startExpoPushService();
  process.env.EXPO_BASE_URL = started.url;
  return started;
});

const server = await startTestServer({}, { AUTH_SECRET: SECRET });
const { db } = server;
// These tests take the sender's turns themselves.
queueEvents.removeAllListeners();
const log = { warn: vi.fn(), error: vi.fn() };
const courier = { db, log, expo: new Expo({ retryMinTimeout: 1 }) };

afterAll(() => server.close().then(service.close));
beforeEach(async () => {
  service.reset();
  vi.clearAllMocks();
  await db.deleteFrom('keelsonPushMessage').execute();
});

const newToken = () => `ExponentPushToken[${randomUUID()}]`;
const notify = (...users) => sendPush(db, { to: users.map(({ id }) => id), title: 'Shipped' });
const queued = () => db.selectFrom('keelsonPushMessage').selectAll().execute();
const makeDue = () => db.updateTable('keelsonPushMessage').set({ dueAt: '2000' }).execute();
const reached = () => service.accepted.map(({ to }) => to).sort();

async function withDevice(behaviour) {
  const user = { ...(await addAccount(server)), token: newToken() };
  expect((await user.put('/api/push/token', { token: user.token })).status).toBe(204);
  service.devices[user.token] = behaviour;
  return user;
}

async function addHostedDevice({ id }) {
  const holder = { userId: id, sessionId: randomUUID(), localSessionId: null };
  await saveToken(db, holder, newToken());
}

async function drain(step = sendQueued) {
  while (await step(courier));
}

describe('a token', () => {
  const session = (user) => ['id', '=', user.sessionId];
  const expired = { expiresAt: secondsFromNow(-1) };

  test.each([
    ['sign-out', (user) => user.auth('sign-out')],
    ['turning it off', (user) => user.delete('/api/push/token')],
    ['a ban', (user) => ban(db, user.id, 'Spam')],
    [
      'expiry',
      (user) =>
        db
          .updateTable('session')
          .set(expired)
          .where(...session(user))
          .execute(),
    ],
    [
      'revocation',
      async ({ id, sessionId }) =>
        (await addSession(server, id)).auth('account/session/revoke', { id: sessionId }),
    ],
  ])('gets nothing after %s, not even what was waiting', async (_, end) => {
    const user = await withDevice();
    expect(await notify(user)).toBe(1);
    await end(user);
    expect(await notify(user)).toBe(0);
    await drain();
    expect(service.requests).toEqual([]);
    expect(await queued()).toEqual([]);
  });

  test('moves to the next account without the messages of the last', async () => {
    const [first, second] = [await withDevice(), await addAccount(server)];
    await notify(first);
    await second.put('/api/push/token', { token: ` ${first.token}\n` });
    await first.delete('/api/push/token');
    expect(await notify(first)).toBe(0);
    await sendPush(db, { to: second.id, title: 'Welcome' });
    await drain();
    expect(service.accepted).toEqual([{ to: first.token, title: 'Welcome' }]);
  });

  test('keeps its messages when renewed, and is replaced by a new one', async () => {
    const [user, token] = [await withDevice(), newToken()];
    await notify(user);
    await user.put('/api/push/token', { token: user.token });
    await drain();
    await user.put('/api/push/token', { token });
    await notify(user);
    await drain();
    expect(service.accepted.map(({ to }) => to)).toEqual([user.token, token]);
  });

  test.each(['', 'token', 7, `ExpoPushToken[${'x'.repeat(300)}]`])('is not %j', async (token) => {
    const reply = await (await addAccount(server)).put('/api/push/token', { token });
    expect([reply.status, Object.keys(reply.json.fields)]).toEqual([400, ['token']]);
  });

  test("of a hosted provider's session lasts 30 days unrenewed", async () => {
    const user = await addAccount(server);
    await addHostedDevice(user);
    expect(await notify(user)).toBe(1);
    const registeredAt = secondsFromNow(-31 * 24 * 60 * 60);
    await db.updateTable('keelsonPushToken').set({ registeredAt }).execute();
    expect(await notify(user)).toBe(0);
    await dropUnrenewedTokens(db);
    const left = await db.selectFrom('keelsonPushToken').select('userId').execute();
    expect(left).not.toContainEqual({ userId: user.id });
  });
});

test('a running server sends by itself, with its access token', async () => {
  const settings = { AUTH_SECRET: SECRET, EXPO_ACCESS_TOKEN: ' sample ' };
  await using running = await startTestServer({}, settings);
  service.accessToken = 'sample';
  const [user, token] = [await addAccount(running), newToken()];
  await user.put('/api/push/token', { token });
  await sendPush(running.db, { to: user.id, body: 'Sold', path: '/products/1', data: { n: 1 } });
  await expect
    .poll(() => service.accepted, { timeout: 10_000 })
    .toEqual([{ to: token, body: 'Sold', data: { n: 1, path: '/products/1' } }]);
});

test('a transaction that is undone sends nothing', async () => {
  const user = await withDevice();
  const undone = db.transaction().execute(async (transaction) => {
    await sendPush(transaction, { to: user.id, title: 'Shipped' });
    throw new Error('undone');
  });
  await expect(undone).rejects.toThrow('undone');
  expect(await queued()).toEqual([]);
});

test.each([
  [{ path: 'https://example.com' }, /must be in the app/],
  [{ path: '//example.com' }, /must be in the app/],
  [{ body: 'ع'.repeat(2100) }, /4096 bytes at most/],
])('a bad message is refused where it is written (%#)', async (message, error) => {
  await expect(sendPush(db, { to: [], ...message })).rejects.toThrow(error);
});

test('two replicas send and check each of 350 messages once, within the limits', async () => {
  const user = await addAccount(server);
  for (let count = 0; count < 350; count++) await addHostedDevice(user);
  expect(await notify(user, user)).toBe(350);
  await Promise.all([drain(), drain()]);
  expect([reached().length, new Set(reached()).size]).toEqual([350, 350]);
  expect(await checkReceipts(courier)).toBe(false);

  await makeDue();
  await Promise.all([drain(checkReceipts), drain(checkReceipts)]);
  const asked = service.requests.flatMap(({ body }) => body.ids ?? []);
  expect([asked.length, new Set(asked).size]).toEqual([350, 350]);
  expect(service.requests).toHaveLength(4 + 2);
  expect(await queued()).toEqual([]);
});

test.each(['ticket', 'receipt'])('only a %s that says so prunes a token', async (stage) => {
  const dead = await withDevice({ [stage]: 'DeviceNotRegistered' });
  const misconfigured = await withDevice({ [stage]: 'InvalidCredentials' });
  await notify(dead, misconfigured);
  await drain();
  await makeDue();
  await drain(checkReceipts);
  expect(await queued()).toEqual([]);
  expect([await notify(dead), await notify(misconfigured)]).toEqual([0, 1]);
  expect(log.error.mock.calls).toEqual([
    [{ code: 'InvalidCredentials' }, expect.not.stringContaining(misconfigured.token)],
  ]);
});

test('a receipt that is late, or meets an outage, is asked for again', async () => {
  const user = await withDevice({ receiptIsLate: true });
  await notify(user);
  await drain();
  await makeDue().then(() => drain(checkReceipts));
  service.outages = [503];
  await expect(makeDue().then(() => drain(checkReceipts))).rejects.toThrow('INTERNAL_ERROR');
  service.devices[user.token] = { receipt: 'DeviceNotRegistered' };
  await makeDue().then(() => drain(checkReceipts));
  expect(await notify(user)).toBe(0);
});

test.each([[[503]], [[429, 429, 429]], [[401]]])('a message outlasts %j', async (outages) => {
  const user = await withDevice();
  service.outages = [...outages];
  await notify(user);
  await drain();
  expect(reached()).toEqual([]);
  await makeDue().then(() => drain());
  expect(reached()).toEqual([user.token]);
});

test("another project's token holds nobody else's message back", async () => {
  const users = [await withDevice(), await withDevice({ project: 'other' }), await withDevice()];
  await notify(...users);
  await drain();
  expect(reached()).toEqual(users.map(({ token }) => token).sort());
});
