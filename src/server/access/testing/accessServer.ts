import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';

import { requireUser } from '../../auth/requireUser.ts';
import { startTestServer } from '../../testing/testServer.ts';
import { adminRoutes } from '../admin/adminRoutes.ts';
import { requireAccess } from '../requireAccess.ts';
import { defaultAccessRules } from '../rules.ts';
import { addAccount, SECRET } from './accounts.ts';

export const rules = {
  ...defaultAccessRules,
  userRoles: { ...defaultAccessRules.userRoles, support: ['users:manage'] },
  plans: { free: [], pro: ['export'] },
};

const answer = (c) => c.json({});
const api = new Hono()
  .get('/api/private', requireUser, answer)
  .get('/api/export', requireAccess({ feature: 'export' }), answer)
  .route('/api/admin', adminRoutes);

/** A server with guarded sample routes, and quick ways to fill it with people. */
export async function startAccessServer(changes = {}, settings = {}) {
  const server = await startTestServer(
    { api, access: { ...rules, ...changes } },
    { AUTH_SECRET: SECRET, ...settings },
  );
  const person = (columns) => addAccount(server, columns);

  async function join(manager, role) {
    const invited = await person();
    await manager.organization('invite-member', { email: invited.email, role });
    const [{ id }] = (await invited.get('/api/auth/organization/mine')).json.invitations;
    await invited.organization('accept-invitation', { invitationId: id });
    const memberId = (await invited.members()).members.at(-1).id;
    return { ...invited, memberId };
  }

  async function owner(name = `Workshop ${randomUUID()}`) {
    const founder = await person();
    const created = await founder.organization('create', { name });
    const memberId = (await founder.members()).members[0].id;
    return { ...founder, organizationId: created.json.id, memberId };
  }

  return { ...server, person, owner, join };
}
