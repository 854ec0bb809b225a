import { sql } from 'kysely';
import { afterAll, afterEach, expect, test, vi } from 'vitest';

import { createWallet, ok, startSignInServer } from '../testing/signInServer.ts';
import { accountRoutes } from './accountRoutes.ts';

const server = await startSignInServer();
afterAll(server.close);
afterEach(() => vi.useRealTimers());

const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const skipMinutes = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
const subjects = (email) =>
  server
    .mailTo(email)
    .map(({ subject }) => subject)
    .join('\n');

test('every change needs a session, and all but three a fresh one', async () => {
  const user = await server.userWith();
  skipMinutes(11);
  const allowed = [];
  for (const { method, path } of accountRoutes().routes) {
    if (method !== 'POST') continue;
    expect((await server.client().post(`/api/auth${path}`, {})).status).toBe(401);
    const { json } = await user.post(`/api/auth${path}`, {});
    if (json.code !== 'REAUTHENTICATION_REQUIRED') allowed.push(path);
  }
  expect(allowed).toEqual(['/account/profile', '/account/session/revoke', '/account/picture']);
});

test('signing in again replaces the session and keeps its organisation', async () => {
  const user = await server.userWith();
  const organization = await ok(user.auth('organization/create', { name: 'Workshop' }));
  const before = await user.session();
  skipMinutes(11);
  await ok(user.auth(...(await server.prove.ticket(user))));

  expect((await user.session()).organization.id).toBe(organization.id);
  const { sessions } = await user.account();
  expect(sessions.map(({ id }) => id === before.session.id)).toEqual([false]);
  await ok(user.auth('account/totp/start'));
});

test("an old session lists and revokes its user's sessions, and nobody else's", async () => {
  const [user, other] = [await server.userWith(), await server.userWith()];
  const laptop = await server.byTicket(user, { 'user-agent': 'Laptop' });
  skipMinutes(3 * 24 * 60);
  const [current, listed] = (await user.account()).sessions;
  expect([current.current, listed.userAgent]).toEqual([true, 'Laptop']);
  expect(listed.ipAddress).toMatch(/^10\./);
  expect((await other.auth('account/session/revoke', listed)).status).toBe(404);
  await ok(user.auth('account/session/revoke', listed));
  expect(await laptop.session()).toBeNull();
});

test('a username belongs to one account, and can be given up', async () => {
  const [user, other] = [await server.userWith(), await server.userWith()];
  await ok(user.auth('account/profile', { name: ' Sample user ', username: ' Kettle ' }));
  expect((await user.session()).user).toMatchObject({ name: 'Sample user', username: 'kettle' });
  const refused = await other.auth('account/profile', { username: 'KETTLE' });
  expect(refused.json.fields).toHaveProperty('username');
  await ok(user.auth('account/profile', { username: ' ' }));
  await ok(other.auth('account/profile', { username: 'kettle' }));
});

test('a new address needs its code, and the old one is told', async () => {
  const [user, other] = [await server.userWith(), await server.userWith()];
  async function change(email, by = user) {
    await ok(user.auth('account/email/start', { email }));
    return by.auth('account/email/verify', { email, code: server.codeFor(email) });
  }
  const email = server.newEmail();
  expect((await change(other.email)).json.code).toBe('EMAIL_TAKEN');
  expect((await change(email, other)).json.fields).toHaveProperty('code');
  await ok(change(email));
  expect((await user.session()).user.email).toBe(email);
  expect(subjects(user.email)).toMatch(/email address was changed/);
});

test('second factors come with backup codes, go with them, and are reported', async () => {
  const user = await server.userWith('totp', 'phone');
  expect(await ok(user.auth('account/phone-factor/enable'))).toEqual({ backupCodes: null });
  expect((await user.auth('account/phone/remove')).json.code).toBe('PHONE_IS_SECOND_FACTOR');
  const { backupCodes } = await ok(user.auth('account/backup-codes'));
  const { challenge } = (await server.byTicket(user)).reply.json;
  const verify = (code) =>
    server.client().auth('two-factor/verify', { challenge, strategy: 'backup_code', code });
  expect((await verify(user.backupCodes[0])).status).toBe(400);
  await ok(verify(backupCodes[0]));

  for (const strategy of ['totp', 'phone_code'])
    await ok(user.auth('account/second-factor/remove', { strategy }));
  expect(await user.account()).toMatchObject({ secondFactors: [], backupCodesLeft: 0 });
  for (const words of ['method was added', 'codes were replaced', 'method was removed']) {
    expect(subjects(user.email)).toContain(words);
  }
});

test('an account with no address gets no mail, and keeps its last way in', async () => {
  const user = server.client();
  await ok(user.auth(...(await server.prove.wallet({ wallet: createWallet() }))));
  await server.add.passkey(user);
  const { id, email } = (await user.session()).user;
  const stored = await server.db.selectFrom('user').selectAll().where('id', '=', id).execute();
  expect([email, server.mailTo(stored[0].email)]).toEqual([null, []]);

  const { passkeys, connections } = await user.account();
  const other = await server.userWith();
  const removeBoth = async (by) => {
    const replies = [
      by.auth('account/passkey/remove', passkeys[0]),
      by.auth('account/connection/remove', connections[0]),
    ];
    return (await Promise.all(replies)).map(({ status }) => status).sort();
  };
  expect(await removeBoth(other)).toEqual([404, 404]);
  expect(await removeBoth(user)).toEqual([200, 409]);
});

test('a picture is checked by its bytes and served by address', async () => {
  const user = await server.userWith();
  const upload = (base64) =>
    user.auth('account/picture', { image: `data:image/png;base64,${base64}` });
  expect((await upload(btoa('<svg></svg>'))).json.fields.image).toMatch(/PNG, JPEG or WebP/);
  expect((await upload(btoa(atob(PNG).padEnd(70 * 1024 + 1)))).json.fields.image).toMatch(/70 KB/);
  await ok(upload(PNG));

  const { image } = (await user.session()).user;
  const { headers, bytes } = await server.client().get(image);
  expect([headers['content-type'], bytes.toString('base64')]).toEqual(['image/png', PNG]);
  await ok(user.auth('account/picture', { image: null }));
  expect((await server.client().get(image)).status).toBe(404);
});

test('deleting the account leaves no row that names it', async () => {
  const user = await server.userWith('phone', 'passkey', 'wallet', 'totp');
  await ok(user.auth('account/picture', { image: `data:image/png;base64,${PNG}` }));
  await server.prove.ticket(user);
  await server.startLink(user.email);
  await ok(user.auth('account/delete'));

  expect(await user.session()).toBeNull();
  for (const { name } of await server.db.introspection.getTables()) {
    const { rows } = await sql`select * from ${sql.table(name)}`.execute(server.db);
    for (const trace of [user.id, user.email, user.phoneNumber]) {
      expect(JSON.stringify(rows), name).not.toContain(trace);
    }
  }
});
