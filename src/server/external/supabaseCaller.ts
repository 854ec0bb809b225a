import { errors, type JWTPayload, type JWTVerifyGetKey } from 'jose';

import { accessFromMetadata } from '../../wire/appMetadata.ts';
import { fromSupabaseUser, owesSecondFactor } from '../../wire/supabaseUser.ts';
import type { AccessRules, Caller } from '../access/index.ts';
import type { SupabaseSettings } from './settings.ts';
import { supabaseUsers } from './supabaseUsers.ts';
import { publishedKeys, refuseClaim, textClaim, verifyToken } from './verifyToken.ts';

const CHECKS = { algorithms: ['ES256', 'RS256', 'HS256'], audience: 'authenticated' };

/** `amr` dates each proof. `iat` would make every refresh look like a fresh sign-in. */
function signedInAt({ amr }: JWTPayload): Date {
  const times = Array.isArray(amr) ? amr.map((proof) => Number(proof?.timestamp) || 0) : [];
  return new Date(Math.max(0, ...times) * 1000);
}

export function supabaseCaller(settings: SupabaseSettings, rules: AccessRules) {
  const published = publishedKeys(`${settings.url}/auth/v1/.well-known/jwks.json`);
  const secret = settings.jwtSecret && new TextEncoder().encode(settings.jwtSecret);
  const userOf = supabaseUsers(settings);

  const keys: JWTVerifyGetKey = (header, token) => {
    if (header.alg !== 'HS256') return published(header, token);
    if (secret) return secret;
    throw new errors.JOSEAlgNotAllowed('a token signed with HS256 needs SUPABASE_JWT_SECRET');
  };

  return async (token: string): Promise<Caller | null> => {
    const { claims, algorithm } = await verifyToken(token, keys, CHECKS);
    // A self-hosted server may name no issuer, and its secret is one project's alone.
    const needsIssuer = algorithm !== 'HS256' || claims.iss !== undefined;
    if (needsIssuer && claims.iss !== settings.issuer) refuseClaim(claims, 'iss');
    if (claims.role === 'anon' || claims.role === 'service_role') refuseClaim(claims, 'role');
    if (claims.is_anonymous) refuseClaim(claims, 'is_anonymous');
    const sessionId = textClaim(claims, 'session_id') ?? refuseClaim(claims, 'session_id');

    const user = await userOf(token);
    if (!user || user.id !== claims.sub || user.is_anonymous) return null;
    if (owesSecondFactor(user, claims.aal)) refuseClaim(claims, 'aal');
    return {
      session: { id: sessionId },
      user: fromSupabaseUser(user),
      access: accessFromMetadata(user.app_metadata, rules),
      organization: null,
      task: null,
      signedInAt: signedInAt(claims),
    };
  };
}
