import { Hono } from 'hono';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext, ServerEnv } from '../../http/context.ts';
import { signInExpired } from '../advanceSignIn.ts';
import { connect, type Identity } from '../connections.ts';
import { token } from '../inputs.ts';
import { ownOrigin } from '../origins.ts';
import { outcomePage } from '../pages/page.ts';
import { findProvider } from '../providers/createProviders.ts';
import type { Authorization } from '../providers/IdentityProvider.ts';
import { requireCaller, signInRoute } from '../route.ts';
import { signInAs } from '../signInAs.ts';
import { digestOf, randomToken, tokenStore } from '../tokens.ts';
import { resolveReturnTo, returnLink } from './returnLink.ts';

interface Trip extends Authorization {
  provider: string;
  returnTo: string;
  attemptDigest: string;
  /** The session that asked to connect the provider to its account. */
  linkingSession?: string;
}

const trips = tokenStore<Trip>('oauth-state', 10 * 60);
const grants = tokenStore<{ identity: Identity; linkingSession?: string }>('oauth-code', 2 * 60);

/**
 * A grant takes both halves. The attempt stays with the client that began, and the code goes to the
 * browser that finished: neither a stolen return link nor a planted one signs anyone in.
 */
const grantToken = (attemptDigest: string, code: string) => `${attemptDigest}.${code}`;

const start = signInRoute(
  '/oauth/start',
  {
    factor: 'oauth',
    input: z.object({ provider: z.string(), returnTo: token, link: z.boolean().optional() }),
  },
  async (c, input) => {
    const provider = findProvider(c, input.provider, 'oauth');
    const linker = input.link ? await requireCaller(c, { fresh: true }) : undefined;
    const attempt = randomToken();
    const state = randomToken();
    const trip: Trip = {
      provider: provider.id,
      returnTo: resolveReturnTo(c, input.returnTo),
      attemptDigest: digestOf(attempt),
      linkingSession: linker?.session.id,
      redirectURI: `${ownOrigin(c)}/api/auth/callback/${provider.id}`,
      codeVerifier: randomToken(),
      nonce: randomToken(),
    };
    const url = await provider.authorizationUrl(trip, state);
    await trips.save(c.var.db, trip, { token: state });
    return { attempt, url: url.href };
  },
);

async function redeem(c: RequestContext, trip: Trip, reply: URLSearchParams): Promise<string> {
  const providerCode = reply.get('code');
  if (reply.get('error') === 'access_denied' || reply.get('error') === 'user_cancelled_authorize') {
    return returnLink(trip.returnTo, 'auth_error', 'OAUTH_DENIED');
  }
  if (!providerCode) return returnLink(trip.returnTo, 'auth_error', 'OAUTH_FAILED');
  try {
    const identity = await findProvider(c, trip.provider, 'oauth').redeem(trip, providerCode);
    const code = randomToken();
    const grant = { identity, linkingSession: trip.linkingSession };
    await grants.save(c.var.db, grant, { token: grantToken(trip.attemptDigest, code) });
    return returnLink(trip.returnTo, 'auth_code', code);
  } catch (err) {
    c.var.log.warn({ err }, `Signing in with ${trip.provider} failed.`);
    return returnLink(trip.returnTo, 'auth_error', 'OAUTH_FAILED');
  }
}

// Apple posts its reply as a form.
const callback = new Hono<ServerEnv>().on(['GET', 'POST'], '/callback/:provider', async (c) => {
  const isForm = c.req.method === 'POST';
  const reply = new URLSearchParams(isForm ? await c.req.text() : new URL(c.req.url).search);
  const trip = await trips.spend(c.var.db, reply.get('state') ?? '');
  // Each provider has its own path, so that one's code is never sent to another.
  if (trip?.provider !== c.req.param('provider')) return outcomePage(c, 'expired');
  return c.redirect(await redeem(c, trip, reply), 303);
});

const exchange = signInRoute(
  '/oauth/exchange',
  { factor: 'oauth', input: z.object({ attempt: token, code: token }) },
  async (c, { attempt, code }) => {
    const grant = await grants.spend(c.var.db, grantToken(digestOf(attempt), code));
    if (!grant) throw signInExpired();
    if (!grant.linkingSession) return signInAs(c, 'oauth', grant.identity);

    const { session, user } = await requireCaller(c);
    if (session.id !== grant.linkingSession) throw new ApiError(403, 'REAUTHENTICATION_REQUIRED');
    await connect(c, user.id, grant.identity);
    return { status: 'complete' as const };
  },
);

export const oauthRoutes = [start, callback, exchange];
