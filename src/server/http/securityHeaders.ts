import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

import type { Settings } from '../settings/readSettings.ts';

export function securityHeaders({ https }: Settings): MiddlewareHandler {
  return secureHeaders({
    contentSecurityPolicy: {
      baseUri: ["'self'"],
      objectSrc: ["'none'"],
      frameAncestors: ["'none'"],
    },
    xFrameOptions: 'DENY',
    referrerPolicy: 'strict-origin-when-cross-origin',
    strictTransportSecurity: https && 'max-age=31536000',
    // Browsers log an error for these two on a plain http address, such as one on the LAN.
    crossOriginOpenerPolicy: https && 'same-origin-allow-popups',
    originAgentCluster: https,
  });
}
