import { createHash } from 'node:crypto';
import { createAuthorizationURL } from 'better-auth/oauth2';
import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { ProviderSettings } from '../../settings/providerSettings.ts';
import type { Identity } from '../connections.ts';
import type { IdentityProvider } from './IdentityProvider.ts';
import { fetchJson, fetchTokens, usableEmail } from './requests.ts';

const discoveryReply = z.object({
  issuer: z.string(),
  authorization_endpoint: z.url({ protocol: /^https?$/ }),
  token_endpoint: z.url(),
  jwks_uri: z.url(),
  userinfo_endpoint: z.url().optional(),
  token_endpoint_auth_methods_supported: z.array(z.string()).default(['client_secret_basic']),
});

const withoutSlash = (url: string) => url.replace(/\/$/, '');

async function discover(issuer: string) {
  const reply = await fetchJson(
    `${withoutSlash(issuer)}/.well-known/openid-configuration`,
    discoveryReply,
  );
  if (withoutSlash(reply.issuer) !== withoutSlash(issuer)) {
    const cause = new Error(`${issuer} says that its issuer is ${reply.issuer}.`);
    throw new ApiError(503, 'PROVIDER_UNAVAILABLE', { cause });
  }
  return { ...reply, keys: createRemoteJWKSet(new URL(reply.jwks_uri)) };
}

function refuseToken(cause: unknown): never {
  const isOutage =
    !(cause instanceof errors.JOSEError) ||
    ['ERR_JWKS_TIMEOUT', 'ERR_JOSE_GENERIC'].includes(cause.code);
  throw isOutage
    ? new ApiError(503, 'PROVIDER_UNAVAILABLE', { cause })
    : new ApiError(400, 'INVALID_ID_TOKEN', { cause });
}

export function openIdProvider(settings: ProviderSettings, issuer: string): IdentityProvider {
  const { id, name, clientId = '', nativeClientIds } = settings;
  // Asked for on first use and kept only once it works, so that an outage never outlasts itself.
  let discovered: Awaited<ReturnType<typeof discover>> | undefined;
  const configuration = async () => (discovered ??= await discover(issuer));

  async function readClaims(token: string, audience: string[], nonces: string[]) {
    const { keys, issuer: exactIssuer } = await configuration();
    const { payload } = await jwtVerify(token, keys, {
      // Google's tokens may leave out the scheme.
      issuer: id === 'google' ? [exactIssuer, new URL(issuer).host] : exactIssuer,
      audience,
      requiredClaims: ['sub', 'exp', 'nonce'],
      clockTolerance: 60,
    }).catch(refuseToken);
    if (!nonces.includes(String(payload.nonce))) throw new ApiError(400, 'INVALID_ID_TOKEN');
    return payload;
  }

  function identityOf(claims: Record<string, unknown>): Identity {
    const address = usableEmail(claims.email);
    // Apple sends the flag as text.
    const isVerified = claims.email_verified === true || claims.email_verified === 'true';
    return {
      provider: id,
      // An id means something only at its issuer, which a setting can change.
      subject: `${withoutSlash(issuer)} ${claims.sub}`,
      label: address ?? name,
      name: typeof claims.name === 'string' ? claims.name : undefined,
      verifiedEmail: isVerified ? address : undefined,
    };
  }

  return {
    id,
    name,
    strategies: settings.strategies,

    async authorizationUrl({ redirectURI, codeVerifier, nonce }, state) {
      return createAuthorizationURL({
        id,
        state,
        redirectURI,
        codeVerifier,
        nonce,
        options: { clientId },
        authorizationEndpoint: (await configuration()).authorization_endpoint,
        scopes: id === 'apple' ? ['openid', 'email'] : ['openid', 'email', 'profile'],
        responseMode: id === 'apple' ? 'form_post' : undefined,
      });
    },

    async redeem(authorization, code) {
      const endpoints = await configuration();
      const methods = endpoints.token_endpoint_auth_methods_supported;
      const authentication = methods.includes('client_secret_basic') ? 'basic' : 'post';
      const grant = { ...authorization, code, authentication } as const;
      const tokens = await fetchTokens(settings, endpoints.token_endpoint, grant);
      const claims = await readClaims(tokens.id_token ?? '', [clientId], [authorization.nonce]);
      if (claims.email || !endpoints.userinfo_endpoint) return identityOf(claims);

      const headers = { Authorization: `Bearer ${tokens.access_token}` };
      const sameUser = z.looseObject({ sub: z.literal(claims.sub) });
      return identityOf(await fetchJson(endpoints.userinfo_endpoint, sameUser, { headers }));
    },

    async verifyIdToken(token, nonce) {
      // Apple's guides have the app hash the nonce first.
      const hashed = createHash('sha256').update(nonce).digest('hex');
      return identityOf(await readClaims(token, nativeClientIds, [nonce, hashed]));
    },
  };
}
