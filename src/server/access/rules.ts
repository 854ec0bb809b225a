import type { Access } from '../../wire/access.ts';
import { CommandError } from '../process/CommandError.ts';

/** Names, each with what it grants. */
export type Grants = Record<string, string[]>;

export interface AccessRules {
  /** Each role's permissions. There must be an `admin`, and a `user`, which new accounts get. */
  userRoles: Grants;
  /** Each role's permissions, which start with `org:`. There must be an `owner`. */
  organizationRoles: Grants;
  /** Each plan's features. */
  plans: Grants;
  /** The plan of a user or an organisation that has been given none. */
  defaultPlan: string;
  /** Keeps a session pending until it has an active organisation. */
  requireOrganization?: boolean;
}

export const ADMIN = 'admin';
export const OWNER = 'owner';
export const MANAGE_USERS = 'users:manage';
export const MANAGE_MEMBERS = 'org:members:manage';
export const DELETE_ORGANIZATION = 'org:delete';

export const defaultAccessRules: AccessRules = {
  userRoles: { [ADMIN]: [MANAGE_USERS], user: [] },
  organizationRoles: {
    [OWNER]: [MANAGE_MEMBERS, DELETE_ORGANIZATION],
    admin: [MANAGE_MEMBERS],
    member: [],
  },
  plans: { free: [] },
  defaultPlan: 'free',
};

/** A stored name that the rules no longer have grants nothing. */
export function grantsOf(grants: Grants, name: string): string[] {
  return (Object.hasOwn(grants, name) && grants[name]) || [];
}

export function planOf({ plans, defaultPlan }: AccessRules, stored: string | null): string {
  return stored !== null && Object.hasOwn(plans, stored) ? stored : defaultPlan;
}

/** A role is above another if it has a permission that the other lacks, or is the top one. */
function isAbove(roles: Grants, top: string, role: string, own: string): boolean {
  if (own === top) return false;
  const held = grantsOf(roles, own);
  return role === top || grantsOf(roles, role).some((permission) => !held.includes(permission));
}

export const isAboveUser = (rules: AccessRules, role: string, own: string) =>
  isAbove(rules.userRoles, ADMIN, role, own);

export const isAboveMember = (rules: AccessRules, role: string, own: string) =>
  isAbove(rules.organizationRoles, OWNER, role, own);

interface Standing {
  role: string;
  plan: string | null;
}

export function accessOf(rules: AccessRules, user: Standing, member: Standing | null): Access {
  const plan = planOf(rules, user.plan);
  const access = {
    roles: [user.role],
    permissions: [...grantsOf(rules.userRoles, user.role)],
    plans: [plan],
    features: [...grantsOf(rules.plans, plan)],
  };
  if (!member) return access;

  const sharedPlan = planOf(rules, member.plan);
  access.roles.push(`org:${member.role}`);
  access.permissions.push(...grantsOf(rules.organizationRoles, member.role));
  access.plans.push(`org:${sharedPlan}`);
  access.features.push(...grantsOf(rules.plans, sharedPlan).map((feature) => `org:${feature}`));
  return access;
}

function refuse(problem: string): never {
  throw new CommandError(`The access rules can't be used: ${problem}.`);
}

/** Prefixes matter: anyone can own an organisation, so its roles must grant nothing outside it. */
export function checkRules({ userRoles, organizationRoles, plans, defaultPlan }: AccessRules) {
  for (const role of [ADMIN, 'user']) {
    if (!Object.hasOwn(userRoles, role)) refuse(`userRoles lacks "${role}"`);
  }
  if (!Object.hasOwn(organizationRoles, OWNER)) refuse(`organizationRoles lacks "${OWNER}"`);
  if (!Object.hasOwn(plans, defaultPlan)) refuse(`plans lacks the default, "${defaultPlan}"`);

  for (const permission of Object.values(organizationRoles).flat()) {
    if (permission.startsWith('org:')) continue;
    refuse(`the organisation permission "${permission}" must start with "org:"`);
  }
  const plainNames = [userRoles, plans].flatMap((grants) => Object.entries(grants).flat(2));
  for (const name of [...plainNames, ...Object.keys(organizationRoles)]) {
    if (/^(org|user):/.test(name)) refuse(`"${name}" can't start with "org:" or "user:"`);
  }
}
