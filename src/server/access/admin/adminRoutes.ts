import { Hono, type MiddlewareHandler } from 'hono';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { ServerEnv } from '../../http/context.ts';
import { validate } from '../../http/validate.ts';
import { listQuery } from '../../lists/listQuery.ts';
import { ban, unban } from '../bans.ts';
import { choice, line } from '../inputs.ts';
import { setPlan } from '../plans.ts';
import type { Caller } from '../readCaller.ts';
import { requireAccess, signedInCaller } from '../requireAccess.ts';
import { setRole } from '../roles.ts';
import { isAboveUser, MANAGE_USERS } from '../rules.ts';
import { accessTables } from '../tables.ts';
import { listOrganizations, listUsers } from './directory.ts';

const roleInput = z.object({ role: choice });
const planInput = z.object({ plan: choice });
const banInput = z.object({
  reason: line(500, { empty: 'server.fields.reason', tooLong: 'server.fields.reasonTooLong' }),
});

const roleOf = ({ access }: Caller) => access.roles.find((role) => !role.startsWith('org:')) ?? '';

/** Someone may manage only users who are not above them. */
const managedUser: MiddlewareHandler<ServerEnv> = async (c, next) => {
  const user = await accessTables(c.var.db)
    .selectFrom('user')
    .select('role')
    .where('id', '=', c.req.param('id') ?? '')
    .executeTakeFirst();
  if (!user) throw new ApiError(404, 'NOT_FOUND');
  if (isAboveUser(c.var.services.accessRules, user.role, roleOf(await signedInCaller(c)))) {
    throw new ApiError(403, 'ROLE_ABOVE_OWN');
  }
  await next();
};

/** A hosted provider owns its users' roles, plans and bans, so a change here would do nothing. */
const ownAccountsOnly: MiddlewareHandler<ServerEnv> = (c, next) => {
  if (c.var.services.settings.external) throw new ApiError(409, 'MANAGED_BY_PROVIDER');
  return next();
};

/** Users, roles, plans and bans, for whoever has `users:manage`. Mount it at `/api/admin`. */
export const adminRoutes = new Hono<ServerEnv>()
  .use(requireAccess({ permission: MANAGE_USERS }))
  .use(ownAccountsOnly)
  .get('/choices', (c) => {
    const rules = c.var.services.accessRules;
    const own = roleOf(c.var.caller);
    const roles = Object.keys(rules.userRoles).filter((role) => !isAboveUser(rules, role, own));
    return c.json({ roles, plans: Object.keys(rules.plans) }, 200);
  })
  .get('/users', validate('query', listQuery), async (c) => {
    return c.json(await listUsers(c.var.services, c.req.valid('query')), 200);
  })
  .put('/users/:id/role', managedUser, validate('json', roleInput), async (c) => {
    const { services, caller } = c.var;
    const { role } = c.req.valid('json');
    if (isAboveUser(services.accessRules, role, roleOf(caller))) {
      throw new ApiError(403, 'ROLE_ABOVE_OWN');
    }
    await setRole(services, c.req.param('id'), role);
    return c.body(null, 204);
  })
  .put('/users/:id/plan', managedUser, validate('json', planInput), async (c) => {
    await setPlan(c.var.services, { userId: c.req.param('id') }, c.req.valid('json').plan);
    return c.body(null, 204);
  })
  .put('/users/:id/ban', managedUser, validate('json', banInput), async (c) => {
    const userId = c.req.param('id');
    if (userId === c.var.caller.user.id) throw new ApiError(409, 'CANNOT_BAN_SELF');
    await ban(accessTables(c.var.db), userId, c.req.valid('json').reason);
    return c.body(null, 204);
  })
  .delete('/users/:id/ban', managedUser, async (c) => {
    await unban(accessTables(c.var.db), c.req.param('id'));
    return c.body(null, 204);
  })
  .get('/organizations', validate('query', listQuery), async (c) => {
    return c.json(await listOrganizations(c.var.services, c.req.valid('query')), 200);
  })
  .put('/organizations/:id/plan', validate('json', planInput), async (c) => {
    await setPlan(c.var.services, { organizationId: c.req.param('id') }, c.req.valid('json').plan);
    return c.body(null, 204);
  });
