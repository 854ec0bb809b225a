import type { MiddlewareHandler } from 'hono';

import type { Settings } from '../settings/readSettings.ts';
import { defaultHeaders } from './defaultHeaders.ts';

/** For a reply with no policy of its own: data, and the server's plain pages. */
const NO_SCRIPTS = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

const ALWAYS = {
  'Content-Security-Policy': NO_SCRIPTS,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'strict-origin-when-cross-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

/** Browsers log an error for the last two on a plain http address, such as one on the LAN. */
const ON_HTTPS = {
  'Strict-Transport-Security': 'max-age=31536000',
  'Cross-Origin-Opener-Policy': 'same-origin-allow-popups',
  'Origin-Agent-Cluster': '?1',
};

export const securityHeaders = ({ https }: Settings): MiddlewareHandler =>
  defaultHeaders(https ? { ...ALWAYS, ...ON_HTTPS } : ALWAYS);
