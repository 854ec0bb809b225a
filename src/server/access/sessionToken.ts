import { createHmac, createSecretKey, timingSafeEqual, type KeyObject } from 'node:crypto';
import { getCookie } from 'hono/cookie';

import type { RequestContext } from '../http/context.ts';

function presented(c: RequestContext, cookieName: string): string | undefined {
  const bearer = c.req.header('Authorization')?.match(/^bearer (.*)$/i)?.[1];
  // A bad token never falls back to the cookie: Better Auth must not see a different caller.
  if (bearer !== undefined) return bearer.trim().replace(/%(2B|2F|3D)/gi, decodeURIComponent);
  // Ignoring the cookie stops a page script from posing as native to trade it for a token.
  return c.req.header('Keelson-Client') === 'native' ? undefined : getCookie(c, cookieName);
}

let lastKey: { secret: string; key: KeyObject } | undefined;

/** Turning text into a key is most of the cost of a short HMAC. */
function keyFor(secret: string): KeyObject {
  if (lastKey?.secret !== secret) lastKey = { secret, key: createSecretKey(Buffer.from(secret)) };
  return lastKey.key;
}

/** The session's token, if its signature holds. Better Auth writes `token.base64(HMAC(token))`. */
export function readSessionToken(c: RequestContext, cookieName: string, secret: string) {
  const signed = presented(c, cookieName);
  const token = signed?.split('.', 1)[0];
  if (!signed || !token) return undefined;

  const signature = createHmac('sha256', keyFor(secret)).update(token).digest('base64');
  const expected = Buffer.from(`${token}.${signature}`);
  const given = Buffer.from(signed);
  return given.length === expected.length && timingSafeEqual(given, expected) ? token : undefined;
}
