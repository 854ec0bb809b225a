import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import type { JWTPayload, JWTVerifyGetKey, JWTVerifyOptions } from 'jose';

import { ApiError } from '../http/ApiError.ts';

/** The least time between two downloads, so that made-up key ids can't flood the provider. */
const COOLDOWN_MS = 5000;
const CLOCK_TOLERANCE_SECONDS = 5;

export const providerUnavailable = (cause: unknown) =>
  new ApiError(503, 'PROVIDER_UNAVAILABLE', { cause, retryAfter: 5 });

/** A provider's public keys, downloaded again every ten minutes and when a token names a new one. */
export function publishedKeys(url: string): JWTVerifyGetKey {
  const keys = createRemoteJWKSet(new URL(url), { cooldownDuration: COOLDOWN_MS });
  return (header, token) =>
    keys(header, token).catch((error: unknown) => {
      const isTokensFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys;
      // Keys that can't be had say nothing about the token, and a 401 would.
      throw isTokensFault ? error : providerUnavailable(error);
    });
}

/** The claims of a token that holds. Otherwise it throws one of jose's errors, or a 503. */
export async function verifyToken(token: string, keys: JWTVerifyGetKey, options: JWTVerifyOptions) {
  const { payload, protectedHeader } = await jwtVerify(token, keys, {
    clockTolerance: CLOCK_TOLERANCE_SECONDS,
    requiredClaims: ['sub', 'exp'],
    ...options,
  });
  return { claims: payload, algorithm: protectedHeader.alg };
}

export function textClaim(claims: JWTPayload, name: string): string | null {
  const value = claims[name];
  return typeof value === 'string' && value !== '' ? value : null;
}

export function refuseClaim(claims: JWTPayload, name: string): never {
  throw new errors.JWTClaimValidationFailed(`unexpected "${name}" claim value`, claims, name);
}
