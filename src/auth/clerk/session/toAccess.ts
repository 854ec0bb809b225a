import type { OrganizationMembershipResource } from '@clerk/expo/types';

import type { Access } from '../../../wire';

/** Clerk's built-in permissions, by the names that the organisation screens check. */
const ALSO_KNOWN_AS: Partial<Record<string, string>> = {
  'org:sys_memberships:manage': 'org:members:manage',
  'org:sys_profile:delete': 'org:delete',
};

/** Reads a claim such as `u:pro,o:team,uo:both`, whose prefixes say who holds each name. */
function namesIn(claim: unknown): string[] {
  const entries = typeof claim === 'string' ? claim.split(',') : [];
  return entries.flatMap((entry) => {
    const [, holders = '', name = ''] = /^(u|o|uo|ou):(.+)$/.exec(entry.trim()) ?? [];
    return [...holders].map((holder) => (holder === 'o' ? `org:${name}` : name));
  });
}

/** From the same sources as Clerk's own `has`: the active membership and the session's token. */
export function toAccess(
  claims: Record<string, unknown>,
  membership: OrganizationMembershipResource | undefined,
): Access {
  const permissions = membership?.permissions ?? [];
  return {
    roles: membership ? [membership.role.replace(/^(org:)?/, 'org:')] : [],
    permissions: [...permissions, ...permissions.flatMap((name) => ALSO_KNOWN_AS[name] ?? [])],
    plans: namesIn(claims.pla),
    features: namesIn(claims.fea),
  };
}
