/** What a session may do. An organisation's roles, plans and features start with `org:`. */
export interface Access {
  roles: string[];
  permissions: string[];
  plans: string[];
  features: string[];
}

/** Every part that is given must hold. */
export interface AccessCheck {
  /** A user's role, such as `admin`, or one in the active organisation, such as `org:owner`. */
  role?: string;
  permission?: string;
  /** `pro` is the user's or the organisation's; `user:pro` and `org:pro` say whose. */
  plan?: string;
  /** Named like a plan. */
  feature?: string;
}

function holdsForEither(held: string[], wanted: string): boolean {
  if (wanted.startsWith('org:')) return held.includes(wanted);
  if (wanted.startsWith('user:')) return held.includes(wanted.slice('user:'.length));
  return held.includes(wanted) || held.includes(`org:${wanted}`);
}

/** The one rule behind `has` in the app and the server's middleware. An empty check fails. */
export function hasAccess(access: Access, check: AccessCheck): boolean {
  const { role, permission, plan, feature } = check;
  const results = [
    role === undefined ? undefined : access.roles.includes(role),
    permission === undefined ? undefined : access.permissions.includes(permission),
    plan === undefined ? undefined : holdsForEither(access.plans, plan),
    feature === undefined ? undefined : holdsForEither(access.features, feature),
  ];
  return results.includes(true) && !results.includes(false);
}
