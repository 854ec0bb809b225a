import type { JWTPayload } from 'jose';

import type { Access } from '../../wire/access.ts';
import type { Organization } from '../../wire/session.ts';
import { textClaim } from './verifyToken.ts';

const listOf = (claim: unknown) =>
  typeof claim === 'string' && claim !== '' ? claim.split(',').map((part) => part.trim()) : [];

/** The names in a claim such as `u:pro,o:team,uo:both` that are the user's or the organisation's. */
function heldBy(holder: 'u' | 'o', claim: unknown): string[] {
  return listOf(claim).flatMap((entry) => {
    const [, scope, name] = /^(u|o|uo|ou):(.+)$/.exec(entry) ?? [];
    return name && scope?.includes(holder) ? [name] : [];
  });
}

/** `fpm` has a number for each of the organisation's features, whose bits pick from `per`. */
function permissionsOf(features: string[], { per, fpm }: JWTPayload): string[] {
  const masks = listOf(fpm).map((mask) => (/^\d+$/.test(mask) ? BigInt(mask) : 0n));
  return features.flatMap((feature, index) =>
    listOf(per)
      .filter((_, bit) => ((masks[index] ?? 0n) >> BigInt(bit)) & 1n)
      .map((permission) => `org:${feature}:${permission}`),
  );
}

/** Reads version 2 of Clerk's session claims. */
export function clerkAccess(claims: JWTPayload): {
  access: Access;
  organization: Organization | null;
} {
  const access: Access = {
    roles: [],
    permissions: [],
    plans: heldBy('u', claims.pla),
    features: heldBy('u', claims.fea),
  };
  const active = (claims.o ?? {}) as JWTPayload;
  const [id, role] = [textClaim(active, 'id'), textClaim(active, 'rol')];
  if (!id || !role) return { access, organization: null };

  const features = heldBy('o', claims.fea);
  access.roles.push(`org:${role}`);
  access.permissions.push(...permissionsOf(features, active));
  access.plans.push(...heldBy('o', claims.pla).map((plan) => `org:${plan}`));
  access.features.push(...features.map((feature) => `org:${feature}`));
  // The token has the organisation's slug, and not its name.
  return { access, organization: { id, name: textClaim(active, 'slg') ?? '', role } };
}
