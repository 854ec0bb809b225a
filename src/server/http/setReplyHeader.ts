import type { Context } from 'hono';

/**
 * Sets a header on a finished reply. `c.header` would copy the reply and turn its body into a
 * stream, which is slow, so it is left for a reply from `fetch`, whose headers can't be changed.
 */
export function setReplyHeader(c: Context, name: string, value: string): void {
  try {
    c.res.headers.set(name, value);
  } catch {
    c.header(name, value);
  }
}
