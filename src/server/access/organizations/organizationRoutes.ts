import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import * as z from 'zod';

import type { Organization } from '../../../wire/session.ts';
import { email } from '../../auth/inputs.ts';
import { ApiError } from '../../http/ApiError.ts';
import type { ServerEnv } from '../../http/context.ts';
import { countAttempt, type Limit } from '../../http/rateLimit.ts';
import { validate } from '../../http/validate.ts';
import { nextTimestamp } from '../../lists/nextTimestamp.ts';
import { choice, id, line } from '../inputs.ts';
import { anyCaller } from '../requireAccess.ts';
import { DELETE_ORGANIZATION, MANAGE_MEMBERS, OWNER } from '../rules.ts';
import { accessTables, inTransaction } from '../tables.ts';
import { acceptInvitation, cancelInvitation, takeInvitation } from './invitations.ts';
import { invite } from './invite.ts';
import { listMembers, listMemberships } from './lists.ts';
import { changeRole, removeMember } from './members.ts';
import { actAsMember, activate, activeOrganization, addMember, findMember } from './membership.ts';

const CREATE_LIMIT: Limit = { name: 'organization', max: 20, seconds: 60 * 60 };
const DONE = { success: true };

const name = line(100, {
  empty: 'server.fields.organizationName',
  tooLong: 'server.fields.nameTooLong',
});
const body = <Shape extends z.ZodRawShape>(shape: Shape) => validate('json', z.object(shape));

/** A pending session may use these, since choosing an organisation is what it owes. */
export const organizationRoutes = new Hono<ServerEnv>()
  .use(async (c, next) => {
    await anyCaller(c);
    await next();
  })
  .get('/mine', async (c) => {
    const { user } = await anyCaller(c);
    return c.json(await listMemberships(accessTables(c.var.db), user));
  })
  .get('/members', async (c) => {
    const { organization } = await activeOrganization(c);
    const rules = c.var.services.accessRules;
    return c.json(await listMembers(accessTables(c.var.db), rules, organization));
  })
  .post('/create', body({ name }), async (c) => {
    const { user, session } = await anyCaller(c);
    await countAttempt(c.var.db, CREATE_LIMIT, user.id);
    const created = { id: randomUUID(), name: c.req.valid('json').name };
    await inTransaction(c.var.db, async (db) => {
      const row = { ...created, createdAt: nextTimestamp() };
      await db.insertInto('keelsonOrganization').values(row).execute();
      await addMember(db, { organizationId: created.id, userId: user.id, role: OWNER });
      await activate(db, session.id, created.id);
    });
    return c.json({ ...created, role: OWNER } satisfies Organization);
  })
  .post('/set-active', body({ organizationId: id.nullable() }), async (c) => {
    const { user, session } = await anyCaller(c);
    const { organizationId } = c.req.valid('json');
    const db = accessTables(c.var.db);
    if (organizationId !== null && !(await findMember(db, organizationId, user.id))) {
      throw new ApiError(404, 'NOT_FOUND');
    }
    await activate(db, session.id, organizationId);
    return c.json(DONE);
  })
  .post('/accept-invitation', body({ invitationId: id }), async (c) => {
    const caller = await anyCaller(c);
    const { invitationId } = c.req.valid('json');
    await inTransaction(c.var.db, (db) => acceptInvitation(db, caller, invitationId));
    return c.json(DONE);
  })
  .post('/reject-invitation', body({ invitationId: id }), async (c) => {
    const { user } = await anyCaller(c);
    await takeInvitation(accessTables(c.var.db), user.id, c.req.valid('json').invitationId);
    return c.json(DONE);
  })
  .post('/invite-member', body({ email, role: choice }), async (c) => {
    await invite(c, c.req.valid('json'));
    return c.json(DONE);
  })
  .post('/cancel-invitation', body({ invitationId: id }), async (c) => {
    const { invitationId } = c.req.valid('json');
    await actAsMember(c, MANAGE_MEMBERS, (acting) => cancelInvitation(acting, invitationId));
    return c.json(DONE);
  })
  .post('/update-member-role', body({ memberId: id, role: choice }), async (c) => {
    const { memberId, role } = c.req.valid('json');
    await actAsMember(c, MANAGE_MEMBERS, (acting) => changeRole(acting, memberId, role));
    return c.json(DONE);
  })
  .post('/remove-member', body({ memberId: id }), async (c) => {
    const { memberId } = c.req.valid('json');
    await actAsMember(c, MANAGE_MEMBERS, (acting) => removeMember(acting, memberId));
    return c.json(DONE);
  })
  .post('/leave', async (c) => {
    await actAsMember(c, null, (acting) => removeMember(acting, acting.self.id));
    return c.json(DONE);
  })
  .post('/delete', async (c) => {
    await actAsMember(c, DELETE_ORGANIZATION, ({ db, self }) =>
      db.deleteFrom('keelsonOrganization').where('id', '=', self.organizationId).execute(),
    );
    return c.json(DONE);
  });
