import { Hono } from 'hono';

import type { SessionReply } from '../../wire/session.ts';
import { callAuth, relay } from '../auth/bridge.ts';
import type { RequestContext, ServerEnv } from '../http/context.ts';
import type { Services } from '../services.ts';
import { organizationRoutes } from './organizations/organizationRoutes.ts';
import { readSession } from './readCaller.ts';
import { signedInCaller } from './requireAccess.ts';

async function getSession(services: Services, c: RequestContext): Promise<SessionReply | null> {
  const found = await readSession(services, c);
  // A dead cookie is left alone: by the time this reply arrives, a sign-in may have replaced it.
  if (!found) return null;
  const { expiresIn, updateAge } = (await services.auth.$context).sessionConfig;
  const isDueForRenewal = found.msLeft <= (expiresIn - updateAge) * 1000;
  if (isDueForRenewal) relay(c, await callAuth(services.auth, c));

  const { session, user, access, organization, task } = found.caller;
  return { session, user, access, organization, task };
}

async function signToken({ auth }: Services, c: RequestContext): Promise<string> {
  const { user, session, organization, access } = await signedInCaller(c);
  const payload = {
    sub: user.id,
    sid: session.id,
    org: organization?.id ?? null,
    ...access,
    iat: Math.floor(Date.now() / 1000),
  };
  return (await auth.api.signJWT({ body: { payload } })).token;
}

/** Mounted on `/api/auth`. */
export function accessRoutes(services: Services): Hono<ServerEnv> {
  return new Hono<ServerEnv>()
    .get('/get-session', async (c) => c.json(await getSession(services, c)))
    .get('/token', async (c) => c.json({ token: await signToken(services, c) }))
    .get('/jwks', async (c) => c.json(await services.auth.api.getJwks()))
    .route('/organization', organizationRoutes);
}
