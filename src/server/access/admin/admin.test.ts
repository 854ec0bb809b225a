import { afterAll, expect, test } from 'vitest';

import { PASSWORD } from '../../testing/testServer.ts';
import { beforeUserDeleted } from '../beforeUserDeleted.ts';
import { startAccessServer } from '../testing/accessServer.ts';
import { addSession } from '../testing/accounts.ts';

const server = await startAccessServer();
afterAll(server.close);
const admin = await server.person({ role: 'admin' });

const at = (user, part) => `/api/admin/users/${user.id}/${part}`;
const codeOf = async (request) => (await request).json?.code;
const list = async (kind, query) =>
  (await admin.get(`/api/admin/${kind}?${new URLSearchParams(query)}`)).json;

test('searches literally in any letter case, and pages', async () => {
  const names = ['Écran 100%', 'écran 1000', 'ÉCRAN ΟΔΟΣ'];
  for (const name of names) await server.person({ name });
  await server.person({ email: 'hidden@phone.invalid', phoneNumber: '+15555550100' });
  const found = async (q) => (await list('users', { q })).items;

  expect(await found('100%')).toMatchObject([{ name: 'Écran 100%', plan: 'free', ban: null }]);
  expect(await found('οδος')).toHaveLength(1);
  expect(await found(admin.email.toUpperCase())).toMatchObject([{ id: admin.id }]);
  expect(await found('5550100')).toMatchObject([{ email: null }]);
  expect(await found('hidden')).toEqual([]);

  const first = await list('users', { q: 'éCRAN', limit: 2 });
  const second = await list('users', { q: 'éCRAN', limit: 2, cursor: first.nextCursor });
  expect([...first.items, ...second.items].map(({ name }) => name).sort()).toEqual(names.sort());
  expect(second.nextCursor).toBeNull();
});

test("a user's or an organisation's plan counts on the next request", async () => {
  const owner = await server.owner();
  const exporting = async () => (await owner.get('/api/export')).status;
  expect(await exporting()).toBe(403);
  await admin.put(at(owner, 'plan'), { plan: 'pro' });
  expect(await exporting()).toBe(200);
  await admin.put(at(owner, 'plan'), { plan: 'free' });
  expect(await exporting()).toBe(403);

  await admin.put(`/api/admin/organizations/${owner.organizationId}/plan`, { plan: 'pro' });
  expect(await exporting()).toBe(200);
  const { items } = await list('organizations', { q: owner.organizationId });
  expect(items).toMatchObject([{ plan: 'pro', memberCount: 1 }]);

  const { json } = await admin.put(at(owner, 'plan'), { plan: 'gold' });
  expect(json.fields).toEqual({ plan: 'Choose one of these plans: free, pro.' });
  expect((await admin.put('/api/admin/organizations/none/plan', { plan: 'pro' })).status).toBe(404);
});

test('a ban ends every session and refuses sign-in until it is lifted', async () => {
  const user = await server.signedIn();
  const signIn = (password) =>
    server.client().post('/api/auth/sign-in/email', { email: user.email, password });
  expect((await admin.put(at(user, 'ban'), { reason: ' ' })).json.fields).toHaveProperty('reason');
  await admin.put(at(user, 'ban'), { reason: 'Spam' });

  expect((await user.get('/api/private')).status).toBe(401);
  expect((await (await addSession(server, user.id)).get('/api/private')).status).toBe(401);
  expect(await codeOf(signIn(PASSWORD))).toBe('BANNED');
  expect(await codeOf(signIn('a wrong password'))).toBe('INVALID_EMAIL_OR_PASSWORD');
  expect((await list('users', { q: user.email })).items[0].ban.reason).toBe('Spam');

  await admin.delete(at(user, 'ban'));
  expect((await user.get('/api/private')).status).toBe(401);
  expect((await signIn(PASSWORD)).status).toBe(200);
});

test('nobody reaches above their own role, and a lost role counts at once', async () => {
  const support = await server.person();
  await admin.put(at(support, 'role'), { role: 'support' });
  expect((await support.get('/api/admin/choices')).json.roles).toEqual(['user', 'support']);
  expect(await codeOf(support.put(at(support, 'role'), { role: 'admin' }))).toBe('ROLE_ABOVE_OWN');
  expect(await codeOf(support.put(at(admin, 'role'), { role: 'user' }))).toBe('ROLE_ABOVE_OWN');
  expect(await codeOf(support.put(at(admin, 'ban'), { reason: 'x' }))).toBe('ROLE_ABOVE_OWN');

  await admin.put(at(support, 'role'), { role: 'user' });
  expect(await codeOf(support.get('/api/admin/users'))).toBe('FORBIDDEN');
});

test('the last admin stays, and a banned admin does not count', async () => {
  await server.person({ role: 'admin', bannedAt: new Date() });
  expect(await codeOf(admin.put(at(admin, 'role'), { role: 'user' }))).toBe('LAST_ADMIN');
  expect(await codeOf(admin.put(at(admin, 'ban'), { reason: 'x' }))).toBe('CANNOT_BAN_SELF');
  await expect(beforeUserDeleted(server, admin.id)).rejects.toThrow('LAST_ADMIN');

  const both = [admin, await server.person({ role: 'admin' })];
  const replies = await Promise.all(
    both.map((each) => each.put(at(each, 'role'), { role: 'user' })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
});
