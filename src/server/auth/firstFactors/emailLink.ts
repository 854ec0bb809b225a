import { generateRandomString } from 'better-auth/crypto';
import { Hono } from 'hono';
import * as z from 'zod';

import type { Database } from '../../database/tables.ts';
import { ApiError } from '../../http/ApiError.ts';
import type { ServerEnv } from '../../http/context.ts';
import { composeMail } from '../../mail/composeMail.ts';
import { advanceSignIn } from '../advanceSignIn.ts';
import { describeDevice } from '../describeDevice.ts';
import { email, token } from '../inputs.ts';
import { countMessage, MAIL_LIMIT } from '../limits.ts';
import { trustedOrigin } from '../origins.ts';
import { confirmLinkPage, type LinkRequest } from '../pages/confirmLinkPage.ts';
import { outcomePage } from '../pages/page.ts';
import { signInRoute } from '../route.ts';
import { digestOf, randomToken, tokenStore } from '../tokens.ts';
import { claimAccount, findUser } from '../users.ts';

const LIFE_SECONDS = 10 * 60;
const PAGE = '/email-link/confirm';

// The waiting device holds `attempt`, and the mail holds the link's token. They meet at `id`, the
// attempt's hash, so that neither the link nor the database is enough to collect the session.
const attempts = tokenStore<{ email: string }>('link-attempt', LIFE_SECONDS);
const links = tokenStore<LinkRequest & { id: string }>('link', LIFE_SECONDS);
const answers = tokenStore<{ approved: boolean }>('link-answer', LIFE_SECONDS);

const attemptInput = z.object({ attempt: token });

const start = signInRoute(
  '/email-link/start',
  { factor: 'email_link', input: z.object({ email }) },
  async (c, { email: to }) => {
    const { db, mailer, appName } = c.var.services;
    const url = new URL(`/api/auth${PAGE}`, trustedOrigin(c));
    await countMessage(c, MAIL_LIMIT, to);

    const user = await findUser(db, 'email', to);
    const attempt = randomToken();
    const id = digestOf(attempt);
    const match = generateRandomString(4, '0-9');
    const device = describeDevice(c.req.header('User-Agent'));
    const request = { id, email: to, match, device, address: c.var.clientAddress };
    await attempts.save(db, { email: to }, { token: id, userId: user?.id });
    // In the query, because paths are logged.
    url.searchParams.set('token', await links.save(db, request, { userId: user?.id }));

    const content = { kind: 'signInLink', to, appName, link: url.href } as const;
    await (user ? mailer.send(await composeMail(c.var.t, content)) : mailer.check());
    return { attempt, match };
  },
);

const poll = signInRoute(
  '/email-link/poll',
  { factor: 'email_link', input: attemptInput, perMinute: 1200 },
  async (c, { attempt }) => {
    const { db } = c.var;
    const id = digestOf(attempt);
    if (!(await attempts.peek(db, id))) throw new ApiError(400, 'LINK_EXPIRED');
    const answer = await answers.peek(db, id);
    if (!answer) return { status: 'waiting' as const };
    if (!answer.approved) throw new ApiError(400, 'LINK_DENIED');

    const spent = await attempts.spend(db, id);
    const user = spent && (await findUser(db, 'email', spent.email));
    if (!user) throw new ApiError(400, 'LINK_EXPIRED');
    await claimAccount(db, user);
    return advanceSignIn(c, { userId: user.id, firstFactor: 'email_link' });
  },
);

const cancel = signInRoute('/email-link/cancel', { input: attemptInput }, async (c, input) => {
  await attempts.spend(c.var.db, digestOf(input.attempt));
});

async function findOpenLink(db: Database, linkToken: string) {
  const link = await links.peek(db, linkToken);
  return link && (await attempts.peek(db, link.id)) ? link : undefined;
}

const page = new Hono<ServerEnv>()
  // Changes nothing, because the first visitor is often a mail scanner.
  .get(PAGE, async (c) => {
    const linkToken = c.req.query('token') ?? '';
    const link = await findOpenLink(c.var.db, linkToken);
    return link ? c.html(confirmLinkPage(c, link, linkToken)) : outcomePage(c, 'expired');
  })
  .post(PAGE, async (c) => {
    const { db } = c.var;
    const form = new URLSearchParams(await c.req.text());
    const linkToken = form.get('token') ?? '';
    const link = (await findOpenLink(db, linkToken)) && (await links.spend(db, linkToken));
    if (!link) return outcomePage(c, 'expired');

    const approved = form.get('answer') === 'yes';
    const userId = (await findUser(db, 'email', link.email))?.id;
    await answers.save(db, { approved }, { token: link.id, userId });
    return outcomePage(c, approved ? 'approved' : 'denied');
  });

export const emailLinkRoutes = [start, poll, cancel, page];
