import type { Access } from './access.ts';

/** The part of the server's access rules that says what a role or a plan grants. */
export interface GrantRules {
  userRoles: Record<string, string[]>;
  plans: Record<string, string[]>;
  defaultPlan: string;
}

const namesIn = (...values: unknown[]) =>
  values.flat().filter((value): value is string => typeof value === 'string' && value !== '');

const grantedBy = (grants: Record<string, string[]> = {}, names: string[]) =>
  names.flatMap((name) => (Object.hasOwn(grants, name) && grants[name]) || []);

const unique = (names: string[]) => [...new Set(names)];

/** Reads Supabase's `app_metadata`, which a user can't edit, alike in the app and on the server. */
export function accessFromMetadata(
  metadata: Record<string, unknown> | null | undefined,
  rules?: GrantRules,
): Access {
  const givenRoles = namesIn(metadata?.role, metadata?.roles);
  const givenPlans = namesIn(metadata?.plan, metadata?.plans);
  const roles = givenRoles.length > 0 ? givenRoles : ['user'];
  const plans = givenPlans.length > 0 ? givenPlans : namesIn(rules?.defaultPlan);
  return {
    roles: unique(roles),
    permissions: unique(namesIn(metadata?.permissions, grantedBy(rules?.userRoles, roles))),
    plans: unique(plans),
    features: unique(namesIn(metadata?.features, grantedBy(rules?.plans, plans))),
  };
}
