import type { JWTPayload } from 'jose';

import type { Caller } from '../access/index.ts';
import { clerkAccess } from './clerkAccess.ts';
import type { ClerkSettings } from './settings.ts';
import { publishedKeys, refuseClaim, textClaim, verifyToken } from './verifyToken.ts';

/** `fva` starts with the minutes since the first factor was proved, or -1 for never. */
function signedInAt({ fva, iat = 0 }: JWTPayload): Date {
  const minutes = Array.isArray(fva) ? Number(fva[0]) : -1;
  return new Date(minutes >= 0 ? (iat - minutes * 60) * 1000 : 0);
}

export function clerkCaller({ issuer, authorizedParties }: ClerkSettings) {
  const keys = publishedKeys(`${issuer}/.well-known/jwks.json`);

  return async (token: string): Promise<Caller> => {
    const { claims } = await verifyToken(token, keys, { algorithms: ['RS256'], issuer });
    // `azp` is the origin of the page that asked for the token, so a native app's has none.
    const party = textClaim(claims, 'azp');
    if (party && authorizedParties?.includes(party) === false) refuseClaim(claims, 'azp');
    return {
      // The same keys sign machine and template tokens, which have no session.
      session: { id: textClaim(claims, 'sid') ?? refuseClaim(claims, 'sid') },
      user: {
        id: textClaim(claims, 'sub') ?? refuseClaim(claims, 'sub'),
        name: textClaim(claims, 'name') ?? '',
        email: textClaim(claims, 'email'),
        image: null,
        username: null,
        phoneNumber: null,
      },
      ...clerkAccess(claims),
      task: (claims.sts ?? 'active') === 'active' ? null : 'choose_organization',
      signedInAt: signedInAt(claims),
    };
  };
}
