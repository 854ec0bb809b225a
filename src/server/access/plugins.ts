import type { GenericEndpointContext } from 'better-auth';
import { symmetricDecrypt } from 'better-auth/crypto';
import { jwt, type Jwk } from 'better-auth/plugins/jwt';

import { checkRules, type AccessRules } from './rules.ts';

/** Leaves out keys sealed with an earlier AUTH_SECRET, so that changing it retires them. */
async function currentKeys({ context }: GenericEndpointContext): Promise<Jwk[]> {
  const keys = await context.adapter.findMany<Jwk>({
    model: 'jwks',
    sortBy: { field: 'createdAt', direction: 'desc' },
  });
  const opened = await Promise.allSettled(
    keys.map(({ privateKey }) =>
      symmetricDecrypt({ key: context.secretConfig, data: JSON.parse(privateKey) }),
    ),
  );
  return keys.filter((_key, index) => opened[index]?.status === 'fulfilled');
}

/**
 * Better Auth signs the tokens. Its organization and admin plugins are not used: the rules on the
 * last owner and the last admin need a check and a write in one transaction, which they don't give.
 */
export function accessPlugins(rules: AccessRules): [ReturnType<typeof jwt>] {
  checkRules(rules);
  return [
    jwt({
      schema: { jwks: { modelName: 'keelsonSigningKey' } },
      adapter: { getJwks: currentKeys },
      // More JWT libraries know ES256 than the default, EdDSA.
      jwks: { keyPairConfig: { alg: 'ES256' } },
      jwt: { expirationTime: '60s' },
      // Otherwise every session read signs a token.
      disableSettingJwtHeader: true,
    }),
  ];
}
