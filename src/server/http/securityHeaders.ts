import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

import type { Settings } from '../settings/readSettings.ts';

const POLICY_HEADER = 'Content-Security-Policy';

/** For a reply with no policy of its own: data, and the server's plain pages. */
const NO_SCRIPTS = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

export function securityHeaders({ https }: Settings): MiddlewareHandler {
  const setHeaders = secureHeaders({
    xFrameOptions: 'DENY',
    referrerPolicy: 'strict-origin-when-cross-origin',
    strictTransportSecurity: https && 'max-age=31536000',
    // Browsers log an error for these two on a plain http address, such as one on the LAN.
    crossOriginOpenerPolicy: https && 'same-origin-allow-popups',
    originAgentCluster: https,
  });

  return async (c, next) => {
    await setHeaders(c, next);
    if (!c.res.headers.has(POLICY_HEADER)) c.res.headers.set(POLICY_HEADER, NO_SCRIPTS);
  };
}
