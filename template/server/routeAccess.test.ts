import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { startTestServer } from 'keelson/server/testing';
import { afterAll, expect, test, vi } from 'vitest';

import { definition } from './definition.ts';

const mounts = vi.spyOn(Hono.prototype, 'route');
const server = await startTestServer(
  { ...definition, sms: async () => {} },
  { WALLET_SIGN_IN: 'true' },
);
afterAll(server.close);
/** The server's whole app is the one that the starter's routes were mounted on. */
const app = mounts.mock.contexts[mounts.mock.calls.findIndex(([, api]) => api === definition.api)];
mounts.mockRestore();

const lamp = { name: 'Desk lamp', priceCents: 1250, category: 'Home' };

async function insert(table, columns) {
  const row = { id: randomUUID(), ...columns };
  await server.db.insertInto(table).values(row).execute();
  return row.id;
}

async function addAdmin() {
  const admin = await server.byTicket();
  await server.db.updateTable('user').set({ role: 'admin' }).where('id', '=', admin.id).execute();
  return admin;
}

/** Four callers, and makers of things that belong to `user`. `other` owns an organisation too. */
async function setScene() {
  const createdAt = new Date();
  const user = await server.byTicket();
  const other = await server.byTicket();
  const admin = await addAdmin();
  const organization = async (owner) => (await owner.auth('organization/create', lamp)).json.id;

  async function organizations() {
    await organization(other);
    return organization(user);
  }
  async function member(organizationId) {
    const { id: userId } = await server.byTicket();
    return insert('keelsonMember', { organizationId, userId, role: 'owner', createdAt });
  }
  async function invitation(organizationId, email) {
    const inviterId = await member(organizationId);
    const terms = { email, role: 'member', expiresAt: new Date(Date.now() + 60_000) };
    return insert('keelsonInvitation', { organizationId, inviterId, ...terms });
  }
  const owned = { userId: user.id, createdAt };
  return {
    callers: [server.client(), user, other, admin],
    userId: user.id,
    organization: organizations,
    member: async () => member(await organizations()),
    sent: async () => invitation(await organizations(), server.newEmail()),
    received: async () => invitation(await organization(other), user.email),
    product: async () => (await user.post('/api/products', lamp)).json.id,
    session: async () => (await (await server.byTicket(user)).session()).session.id,
    passkey: () => insert('keelsonPasskey', { ...owned, name: 'Key', publicKey: '', counter: 0 }),
    connection: () =>
      insert('account', { ...owned, providerId: 'oidc', accountId: user.id, updatedAt: createdAt }),
  };
}

const all = (status) => [status, status, status, status];
const signedIn = (status) => [401, status, status, status];
const ownerOnly = (status) => [401, status, 404, 404];
const adminOnly = (status) => [401, 403, 403, status];
/** The admin is in no organisation, and being an admin opens none. */
const ownOrganization = [401, 200, 200, 409];
const usersOrganization = [401, 200, 404, 409];

const given = (field, thing, rest) => async (scene) => ({ [field]: await scene[thing](), ...rest });
const aboutUser = (body) => (scene) => ({ id: scene.userId, ...body });
const each = (prefix, paths, statuses) =>
  paths.map((path) => [`POST /api/auth${prefix}/${path}`, statuses]);

/**
 * A route; what a stranger, the user, another user and an admin get; and what they send, where `id`
 * also fills the path. With nothing to send, 400 shows that a caller got as far as validation.
 */
// prettier-ignore
const TABLE = [
  ['GET /api/health', all(200)],

  ['GET /api/products', signedIn(200)],
  ['POST /api/products', signedIn(201), () => lamp],
  ['GET /api/products/:id', ownerOnly(200), given('id', 'product')],
  ['PATCH /api/products/:id', ownerOnly(200), given('id', 'product', lamp)],
  ['DELETE /api/products/:id', ownerOnly(204), given('id', 'product')],

  ['PUT /api/push/token', signedIn(204), () => ({ token: 'ExponentPushToken[sample]' })],
  ['DELETE /api/push/token', signedIn(204)],

  ['GET /api/admin/choices', adminOnly(200)],
  ['GET /api/admin/users', adminOnly(200)],
  ['PUT /api/admin/users/:id/role', adminOnly(204), aboutUser({ role: 'admin' })],
  ['PUT /api/admin/users/:id/plan', adminOnly(204), aboutUser({ plan: 'pro' })],
  ['PUT /api/admin/users/:id/ban', adminOnly(204), aboutUser({ reason: 'Spam' })],
  ['DELETE /api/admin/users/:id/ban', adminOnly(204), aboutUser()],
  ['GET /api/admin/organizations', adminOnly(200)],
  ['PUT /api/admin/organizations/:id/plan', adminOnly(204), given('id', 'organization', { plan: 'pro' })],

  ['GET /api/auth/get-session', all(200)],
  ['GET /api/auth/methods', all(200)],
  ['GET /api/auth/jwks', all(200)],
  ['GET /api/auth/token', signedIn(200)],
  ['GET /api/auth/picture/:id', all(404)],
  ['GET /api/auth/callback/:provider', all(410)],
  ['POST /api/auth/callback/:provider', all(410)],
  ['GET /api/auth/email-link/confirm', all(410)],
  ['POST /api/auth/email-link/confirm', all(410)],
  ...each('', ['sign-out', 'passkey/sign-in-options'], all(200)),
  ...each('', ['sign-up/email', 'passkey/verify-authentication'], all(400)),
  ...each('/sign-in', ['email', 'username', 'phone-number', 'email-otp', 'ticket'], all(400)),
  ...each('/email-otp', ['verify-email', 'send-verification-otp'], all(400)),
  ...each('/email-link', ['start', 'poll', 'cancel'], all(400)),
  ...each('/phone-number', ['send-otp', 'verify'], all(400)),
  ...each('/siwe', ['message', 'verify'], all(400)),
  ...each('/two-factor', ['send-otp', 'verify'], all(400)),
  ...each('/password-reset', ['verify', 'complete'], all(400)),
  // No provider is set up, so these are off for everyone.
  ...each('', ['oauth/start', 'oauth/exchange', 'id-token/nonce', 'sign-in/social'], all(403)),

  ['GET /api/auth/account', signedIn(200)],
  ...each('/account', ['profile', 'phone/remove', 'totp/start', 'passkey/options', 'delete'], signedIn(200)),
  ...each('/account', ['picture', 'password', 'email/start', 'email/verify'], signedIn(400)),
  ...each('/account', ['phone/start', 'phone/verify', 'totp/verify'], signedIn(400)),
  ...each('/account', ['second-factor/remove', 'passkey/add', 'wallet/add'], signedIn(400)),
  ...each('/account', ['phone-factor/enable', 'backup-codes'], signedIn(409)),
  ['POST /api/auth/account/session/revoke', ownerOnly(200), given('id', 'session')],
  ['POST /api/auth/account/passkey/remove', ownerOnly(200), given('id', 'passkey')],
  ['POST /api/auth/account/connection/remove', ownerOnly(200), given('id', 'connection')],

  ['GET /api/auth/organization/mine', signedIn(200)],
  ['GET /api/auth/organization/members', ownOrganization, given('id', 'organization')],
  ['POST /api/auth/organization/create', signedIn(200), () => ({ name: 'Workshop' })],
  ['POST /api/auth/organization/set-active', ownerOnly(200), given('organizationId', 'organization')],
  ['POST /api/auth/organization/accept-invitation', ownerOnly(200), given('invitationId', 'received')],
  ['POST /api/auth/organization/reject-invitation', ownerOnly(200), given('invitationId', 'received')],
  ['POST /api/auth/organization/invite-member', ownOrganization, given('id', 'organization', { email: 'name@example.com', role: 'member' })],
  ['POST /api/auth/organization/cancel-invitation', usersOrganization, given('invitationId', 'sent')],
  ['POST /api/auth/organization/update-member-role', usersOrganization, given('memberId', 'member', { role: 'admin' })],
  ['POST /api/auth/organization/remove-member', usersOrganization, given('memberId', 'member')],
  ['POST /api/auth/organization/leave', [401, 200, 409, 409], given('id', 'member')],
  ['POST /api/auth/organization/delete', ownOrganization, given('id', 'organization')],
];

test('the table has every API route, and no other', () => {
  // Middleware is listed as "ALL" with a wildcard.
  const routes = app.routes
    .filter(
      ({ method, path }) => path.startsWith('/api/') && !(method === 'ALL' && path.endsWith('*')),
    )
    .map(({ method, path }) => `${method} ${path}`);
  expect(TABLE.map(([route]) => route).sort()).toEqual([...new Set(routes)].sort());
});

test.each(TABLE)('%s answers %j', async (route, expected, prepare = () => ({})) => {
  const scene = await setScene();
  const body = await prepare(scene);
  const [method, pattern] = route.split(' ');
  const path = pattern.replace(/:\w+/, body.id ?? 'unknown');

  // Those who should be refused go first, while there is still something to refuse them.
  const order = [0, 1, 2, 3].sort((a, b) => expected[b] - expected[a]);
  const statuses = [];
  for (const index of order) {
    const sent = ['GET', 'DELETE'].includes(method) ? undefined : body;
    statuses[index] = (await scene.callers[index].send(method, path, sent)).status;
  }
  expect(statuses).toEqual(expected);
});
