import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext } from '../../http/context.ts';
import type { Settings } from '../../settings/readSettings.ts';
import { gitHubProvider } from './gitHubProvider.ts';
import type { IdentityProvider } from './IdentityProvider.ts';
import { openIdProvider } from './openIdProvider.ts';

export function createProviders({ providers }: Settings): IdentityProvider[] {
  return providers.map((settings) =>
    settings.issuer ? openIdProvider(settings, settings.issuer) : gitHubProvider(settings),
  );
}

export function findProvider(c: RequestContext, id: string, strategy: 'oauth' | 'id_token') {
  const provider = c.var.services.providers.find((candidate) => candidate.id === id);
  if (!provider?.strategies.includes(strategy)) throw new ApiError(403, 'METHOD_DISABLED');
  return provider;
}
