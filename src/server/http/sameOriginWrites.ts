import type { MiddlewareHandler } from 'hono';

import type { Settings } from '../settings/readSettings.ts';
import { ApiError } from './ApiError.ts';

const READS = ['GET', 'HEAD', 'OPTIONS'];

/** Apple posts here from its own site. The route reads no session, and `state` guards it. */
const PROVIDER_CALLBACK = '/api/auth/callback/apple';

function isOwnRequest({ headers, url }: Request, { publicUrl, https }: Settings): boolean {
  const origin = headers.get('Origin');
  const site = headers.get('Sec-Fetch-Site');
  if (origin === publicUrl || site === 'same-origin') return true;
  // Browsers name the origin of every write. Native apps and scripts name none.
  if (origin === null) return site === null || site === 'none';
  const page = URL.parse(origin);
  return page?.host === new URL(url).host && (!https || page.protocol === 'https:');
}

/** Refuses a write that another site's page made a browser send. */
export function sameOriginWrites(settings: Settings): MiddlewareHandler {
  return (c, next) => {
    if (c.req.path === PROVIDER_CALLBACK) return next();
    if (READS.includes(c.req.method) || isOwnRequest(c.req.raw, settings)) return next();
    throw new ApiError(403, 'CROSS_SITE_REQUEST');
  };
}
