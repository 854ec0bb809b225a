import { afterAll, describe, expect, test } from 'vitest';

import { refuseWrites } from '../../testing/refuseWrites.ts';
import { beforeUserDeleted } from '../beforeUserDeleted.ts';
import { startAccessServer } from '../testing/accessServer.ts';

const server = await startAccessServer();
afterAll(server.close);

const mine = async (user) => (await user.get('/api/auth/organization/mine')).json;
const codeOf = async (request) => (await request).json.code;
const invite = (from, email, role = 'member') =>
  from.organization('invite-member', { email, role });
const setRole = (actor, { memberId }, role) =>
  actor.organization('update-member-role', { memberId, role });
const remove = (actor, { memberId }) => actor.organization('remove-member', { memberId });

test('a user switches between their own organisations, and no others', async () => {
  const [owner, other] = [await server.owner(' First\r\n one '), await server.owner()];
  await owner.organization('create', { name: 'Second' });
  expect((await mine(owner)).organizations.map(({ name }) => name)).toEqual([
    'First one',
    'Second',
  ]);

  const activate = (organizationId) => owner.organization('set-active', { organizationId });
  await activate(owner.organizationId);
  expect((await activate(other.organizationId)).status).toBe(404);
  expect((await owner.session()).organization.name).toBe('First one');
  await activate(null);
  expect((await owner.members()).code).toBe('NO_ACTIVE_ORGANIZATION');
  expect((await owner.organization('create', { name: ' \u200f' })).json.fields).toEqual({
    name: 'Enter a name for the organisation.',
  });
});

describe('invitations', () => {
  test('are mailed with the name as text, alike with an account and without', async () => {
    const name = '<b>A & B</b> $t(server.language) {{app}} $&';
    const [owner, known] = [await server.owner(name), await server.person()];
    const unknown = server.newEmail();
    const first = await invite(owner, ` ${known.email.toUpperCase()} `);
    const second = await invite(owner, unknown);
    expect([first.status, first.text]).toEqual([200, second.text]);

    const [mail] = server.mailTo(known.email);
    expect(mail.text).toContain(`“${name}”`);
    expect(mail.html).toContain('&lt;b&gt;A &amp; B');
    expect(mail.text).toBe(server.mailTo(unknown)[0].text);
  });

  test('work once, for the verified address alone, until they expire', async () => {
    const [owner, invited, other] = [
      await server.owner(),
      await server.person(),
      await server.person(),
    ];
    const change = (table, id, columns) =>
      server.db.updateTable(table).set(columns).where('id', '=', id).execute();
    await invite(owner, invited.email, 'admin');
    const [{ id }] = (await mine(invited)).invitations;
    const accept = (user) => user.organization('accept-invitation', { invitationId: id });

    expect(await codeOf(accept(other))).toBe('INVITATION_NOT_FOUND');
    await change('user', invited.id, { emailVerified: false });
    expect(await codeOf(accept(invited))).toBe('INVITATION_NOT_FOUND');
    await change('user', invited.id, { emailVerified: true });
    await change('keelsonInvitation', id, { expiresAt: new Date(Date.now() - 1000) });
    expect(await codeOf(accept(invited))).toBe('INVITATION_NOT_FOUND');

    await invite(owner, invited.email, 'admin');
    expect((await accept(invited)).status).toBe(200);
    expect((await invited.session()).access.roles).toEqual(['user', 'org:admin']);
    expect(await codeOf(accept(invited))).toBe('INVITATION_NOT_FOUND');
    expect(await codeOf(invite(owner, invited.email))).toBe('ALREADY_A_MEMBER');
  });

  test('end when rejected or cancelled, or when the sender loses the right', async () => {
    const owner = await server.owner();
    const admin = await server.join(owner, 'admin');
    const invited = await server.person();
    const endings = [
      (invitationId) => invited.organization('reject-invitation', { invitationId }),
      (invitationId) => owner.organization('cancel-invitation', { invitationId }),
      () => setRole(owner, admin, 'member'),
    ];
    for (const end of endings) {
      await invite(admin, invited.email);
      await end((await mine(invited)).invitations[0].id);
      expect(await mine(invited)).toEqual({ organizations: [], invitations: [] });
    }
  });

  test('are limited for each recipient', async () => {
    const [owner, email] = [await server.owner(), server.newEmail()];
    await Promise.all(Array.from({ length: 5 }, () => invite(owner, email)));
    expect((await invite(await server.owner(), email)).status).toBe(429);
    expect(server.mailTo(email)).toHaveLength(5);
  });
});

describe('roles', () => {
  test('nobody reaches above their own', async () => {
    const owner = await server.owner();
    const [admin, member] = [await server.join(owner, 'admin'), await server.join(owner, 'member')];
    await invite(owner, server.newEmail(), 'owner');
    const { roles, invitations } = await admin.members();
    expect(roles).toEqual(['admin', 'member']);
    expect(await member.members()).toMatchObject({ roles: [], invitations: [] });

    const above = [
      setRole(admin, admin, 'owner'),
      setRole(admin, owner, 'member'),
      remove(admin, owner),
      invite(admin, server.newEmail(), 'owner'),
      invite(admin, invitations[0].email),
      admin.organization('cancel-invitation', { invitationId: invitations[0].id }),
    ];
    expect(new Set(await Promise.all(above.map(codeOf)))).toEqual(new Set(['ROLE_ABOVE_OWN']));
    const lacking = [
      admin.organization('delete'),
      remove(member, member),
      invite(member, owner.email),
    ];
    expect(new Set(await Promise.all(lacking.map(codeOf)))).toEqual(new Set(['FORBIDDEN']));
    expect((await setRole(owner, member, 'toString')).json.fields.role).toContain('owner, admin');
    expect((await remove(await server.owner(), member)).status).toBe(404);
  });

  test('a lost membership counts on the next request', async () => {
    const owner = await server.owner();
    const admin = await server.join(owner, 'admin');
    await remove(owner, admin);
    expect(await admin.session()).toMatchObject({
      organization: null,
      access: { permissions: [] },
    });
    expect((await admin.members()).code).toBe('NO_ACTIVE_ORGANIZATION');
  });

  test('the last owner stays, even when two leave at once', async () => {
    const owner = await server.owner();
    expect(await codeOf(setRole(owner, owner, 'admin'))).toBe('LAST_OWNER');
    expect(await codeOf(remove(owner, owner))).toBe('LAST_OWNER');
    const second = await server.join(owner, 'owner');
    const replies = await Promise.all([owner, second].map((each) => each.organization('leave')));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
  });
});

test('deleting an account leaves no organisation without an owner', async () => {
  const owner = await server.owner();
  const member = await server.join(owner, 'member');
  const { json: alone } = await owner.organization('create', { name: 'Alone' });
  await expect(beforeUserDeleted(server, owner.id)).rejects.toThrow('LAST_OWNER');
  expect((await mine(owner)).organizations).toHaveLength(2);

  await owner.organization('set-active', { organizationId: owner.organizationId });
  await setRole(owner, member, 'owner');
  await beforeUserDeleted(server, owner.id);
  expect((await member.members()).members).toMatchObject([{ userId: member.id, role: 'owner' }]);
  const left = server.db.selectFrom('keelsonOrganization').select('id').where('id', '=', alone.id);
  expect(await left.execute()).toEqual([]);
});

test('an account that fails to be deleted keeps its organisation', async () => {
  const owner = await server.owner();
  const allow = await refuseWrites(server.db, 'delete', 'user');
  const { status } = await owner.auth('account/delete');
  await allow();
  expect(status).toBe(500);
  expect((await owner.members()).members).toHaveLength(1);
});
