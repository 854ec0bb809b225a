import { createAuthorizationURL } from 'better-auth/oauth2';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { ProviderSettings } from '../../settings/providerSettings.ts';
import type { IdentityProvider } from './IdentityProvider.ts';
import { fetchJson, fetchTokens, usableEmail } from './requests.ts';

const OAUTH = 'https://github.com/login/oauth';
const API = 'https://api.github.com';

const profileReply = z.object({ id: z.number(), login: z.string(), name: z.string().nullish() });
const emailsReply = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** GitHub speaks plain OAuth, so the identity comes from its API. */
export function gitHubProvider(settings: ProviderSettings): IdentityProvider {
  const { id, name, strategies, clientId = '' } = settings;
  return {
    id,
    name,
    strategies,

    authorizationUrl: ({ redirectURI, codeVerifier }, state) =>
      createAuthorizationURL({
        id,
        state,
        redirectURI,
        codeVerifier,
        options: { clientId },
        authorizationEndpoint: `${OAUTH}/authorize`,
        scopes: ['user:email'],
      }),

    async redeem(authorization, code) {
      const grant = { ...authorization, code, authentication: 'post' } as const;
      const tokens = await fetchTokens(settings, `${OAUTH}/access_token`, grant);
      const headers = { Authorization: `Bearer ${tokens.access_token}`, 'User-Agent': 'keelson' };
      const [profile, emails] = await Promise.all([
        fetchJson(`${API}/user`, profileReply, { headers }),
        fetchJson(`${API}/user/emails`, emailsReply, { headers }),
      ]);
      const address = emails.find(({ primary, verified }) => primary && verified);
      return {
        provider: id,
        subject: String(profile.id),
        label: profile.login,
        name: profile.name ?? undefined,
        verifiedEmail: usableEmail(address?.email),
      };
    },

    verifyIdToken: () => Promise.reject(new ApiError(403, 'METHOD_DISABLED')),
  };
}
