import { Hono } from 'hono';
import { accepts } from 'hono/accepts';

import { isLoopback } from '../http/addresses.ts';
import type { RequestContext, ServerEnv } from '../http/context.ts';
import { mailboxPage } from './mailboxPage.ts';
import type { Mail } from './Mailer.ts';

/**
 * The address keeps out the LAN. The host keeps out a tunnel, and a site that points its own name
 * at this machine. The forwarded addresses keep out whoever a local proxy lets in.
 */
function isFromThisMachine(c: RequestContext): boolean {
  const forwarded = c.req.header('X-Forwarded-For')?.split(',') ?? [];
  return [c.var.clientAddress, new URL(c.req.url).hostname, ...forwarded].every(isLoopback);
}

export function mailboxRoutes(mailbox: readonly Mail[]) {
  return new Hono<ServerEnv>().get('/', (c) => {
    if (!isFromThisMachine(c)) return c.notFound();
    const supports = ['text/html', 'application/json'];
    return accepts(c, { header: 'Accept', supports, default: 'text/html' }) === 'text/html'
      ? c.html(mailboxPage(c.var.t, mailbox))
      : c.json(mailbox.map(({ to, subject, text }) => ({ to, subject, text })));
  });
}
