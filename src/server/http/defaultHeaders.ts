import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';

/**
 * Gives a reply each of these headers unless it sets its own. They go straight on Node's response:
 * adding them to a Fetch `Response` costs about as much as reading the session.
 */
export function defaultHeaders(headers: Record<string, string>): MiddlewareHandler {
  const entries = Object.entries(headers);
  return (c, next) => {
    const { outgoing } = c.env as HttpBindings;
    for (const [name, value] of entries) outgoing.setHeader(name, value);
    return next();
  };
}
