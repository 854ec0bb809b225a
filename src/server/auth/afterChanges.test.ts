import { afterAll, expect, test } from 'vitest';

import { createWallet, ok, startSignInServer } from '../testing/signInServer.ts';

const server = await startSignInServer();
afterAll(server.close);

const { prove, userWith } = server;
const signIn = async (proof, client = server.client()) => client.auth(...(await proof));

test('a read with a replaced cookie leaves the new cookie alone', async () => {
  const user = await userWith();
  const cookie = user.reply.headers['set-cookie'][0].split(';')[0];
  await ok(signIn(prove.ticket(user), user));
  const { json, headers } = await server.client({ cookie }).get('/api/auth/get-session');
  expect([json, headers['set-cookie']]).toEqual([null, undefined]);
});

test('signing in again neither opens nor enters another account', async () => {
  const [user, other] = [await userWith(), await userWith()];
  const users = () => server.db.selectFrom('user').select('id').execute();
  const before = await users();
  const again = async (proof) => {
    const [route, body] = await proof;
    return user.post(`/api/auth/${route}`, body, { 'keelson-user': user.id });
  };

  expect((await again(prove.wallet({ wallet: createWallet() }))).json.code).toBe('WRONG_ACCOUNT');
  expect((await again(prove.ticket(other))).json.code).toBe('WRONG_ACCOUNT');
  expect(await users()).toEqual(before);
  expect((await again(prove.ticket(user))).json.user.id).toBe(user.id);
});

test('a disconnected provider no longer signs in', async () => {
  const user = await userWith();
  await ok(signIn(prove.oauth(user)));
  const [{ id }] = (await user.account()).connections;
  await ok(user.auth('account/connection/remove', { id }));
  expect((await signIn(prove.oauth(user))).json.code).toBe('DISCONNECTED');
});

test('a new password ends the codes that were sent before it', async () => {
  const user = await userWith('phone');
  const proofs = [await prove.reset(user), await prove.phoneCode(user)];
  await ok(
    user.auth('account/password', { password: 'a new password', signOutOfOtherSessions: true }),
  );
  for (const proof of proofs) expect((await signIn(proof)).json.code).toBe('INVALID_OTP');
});

test("one stranger can't use up an address's mail", async () => {
  const user = await userWith();
  const stranger = server.client();
  for (let tries = 0; tries < 12; tries++)
    await stranger.auth('email-link/start', { email: user.email });
  expect((await signIn(prove.reset(user))).json.status).toBe('needs_new_password');
});
