import type { AccessRules } from 'keelson/server';

/** Who may do what. `has(…)` in the app and `requireAccess(…)` in a route both follow these. */
export const access: AccessRules = {
  userRoles: {
    admin: ['users:manage'],
    user: [],
  },
  organizationRoles: {
    owner: ['org:members:manage', 'org:delete'],
    admin: ['org:members:manage'],
    member: [],
  },
  plans: {
    free: [],
    pro: ['priority-support'],
  },
  defaultPlan: 'free',
};
