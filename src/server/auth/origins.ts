import { networkInterfaces } from 'node:os';

import { isLoopback } from '../http/addresses.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';

/** The address that the caller knows this server by. Without PUBLIC_URL it is the caller's word. */
export function ownOrigin(c: RequestContext): string {
  const page = URL.parse(c.req.header('Origin') ?? '');
  const requested = page && /^https?:$/.test(page.protocol) ? page : new URL(c.req.url);
  return c.var.services.settings.publicUrl ?? requested.origin;
}

function isThisMachine(hostname: string): boolean {
  if (isLoopback(hostname)) return true;
  const interfaces = Object.values(networkInterfaces()).flat();
  return interfaces.some((entry) => entry?.address === hostname);
}

/** A forged Host must not put another site in a mailed link, or in a message for a wallet. */
export function hasTrustedOrigin(c: RequestContext): boolean {
  const { publicUrl, development, smtpUrl } = c.var.services.settings;
  if (publicUrl || (development && !smtpUrl)) return true;
  return isThisMachine(new URL(ownOrigin(c)).hostname);
}

export function trustedOrigin(c: RequestContext): string {
  if (hasTrustedOrigin(c)) return ownOrigin(c);
  c.var.log.warn(
    'Set PUBLIC_URL: email links and wallets need to know the address of this server.',
  );
  throw new ApiError(403, 'METHOD_DISABLED');
}
