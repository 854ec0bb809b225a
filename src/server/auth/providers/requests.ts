import { authorizationCodeRequest } from 'better-auth/oauth2';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { ProviderSettings } from '../../settings/providerSettings.ts';
import { email } from '../inputs.ts';
import type { Authorization } from './IdentityProvider.ts';

/** Its errors name the address and the status. A reply's body may hold a token, so never that. */
export async function fetchJson<Schema extends z.ZodType>(
  url: string,
  schema: Schema,
  init: RequestInit = {},
): Promise<z.output<Schema>> {
  const unavailable = (problem: string) =>
    new ApiError(503, 'PROVIDER_UNAVAILABLE', { cause: new Error(`${url} ${problem}.`) });
  const signal = AbortSignal.timeout(10_000);
  const response = await fetch(url, { ...init, signal, redirect: 'error' }).catch(() => undefined);
  if (!response) throw unavailable('could not be reached');
  const body = schema.safeParse(await response.json().catch(() => undefined));
  if (!response.ok) throw unavailable(`answered ${response.status}`);
  if (!body.success) throw unavailable('gave a reply of the wrong form');
  return body.data;
}

const tokenReply = z.object({ access_token: z.string(), id_token: z.string().optional() });

export async function fetchTokens(
  { clientId, clientSecret }: ProviderSettings,
  tokenEndpoint: string,
  grant: Authorization & { code: string; authentication: 'basic' | 'post' },
) {
  const options = { clientId, clientSecret };
  const { body, headers } = await authorizationCodeRequest({ ...grant, options, tokenEndpoint });
  return fetchJson(tokenEndpoint, tokenReply, { method: 'POST', body, headers });
}

export const usableEmail = (address: unknown) => email.safeParse(address).data;
