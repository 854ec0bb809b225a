import { ApiError } from '../../http';
import type { BrowserReturn, Purpose } from '../device/AuthBrowser';
import { cancelled } from '../device/cancelled';
import { systemBrowser } from '../device/systemBrowser';
import type { AuthClient } from './authClient';

/** Trades the one-time code in the return link, with the secret that this client kept. */
export function exchange(client: AuthClient, returned: BrowserReturn | undefined) {
  if (!returned) throw cancelled();
  const code = returned.params.get('auth_code');
  if (code) return client.post('/oauth/exchange', { attempt: returned.secret, code });

  const reason = returned.params.get('auth_error') ?? '';
  if (/denied|cancel/i.test(reason)) throw cancelled();
  const known = /^[A-Z_]+$/.test(reason) ? reason : 'OAUTH_FAILED';
  throw new ApiError({ code: known, message: `The provider's sign-in failed: ${known}.` });
}

export async function visitProvider(client: AuthClient, provider: string, purpose: Purpose) {
  // The server takes a path for the web, and a link with the app's scheme for native.
  const returnTo = systemBrowser.returnUrl().replace(/^https?:\/\/[^/]+/, '');
  const link = purpose === 'connect';
  const { url, attempt } = await client.post('/oauth/start', { provider, returnTo, link });
  return exchange(client, await systemBrowser.visit(url, { purpose, secret: attempt }));
}
