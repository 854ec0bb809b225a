import { Hono } from 'hono';

import { ApiError } from '../http/ApiError.ts';
import type { ServerEnv } from '../http/context.ts';
import { callAuth, callerHeaders, relay } from './bridge.ts';
import { emailCodeRoutes } from './firstFactors/emailCode.ts';
import { emailLinkRoutes } from './firstFactors/emailLink.ts';
import { idTokenRoutes } from './firstFactors/idToken.ts';
import { oauthRoutes } from './firstFactors/oauth.ts';
import { passkeyRoutes } from './firstFactors/passkey.ts';
import { passwordRoutes } from './firstFactors/password.ts';
import { phoneCodeRoutes } from './firstFactors/phoneCode.ts';
import { signUpRoutes } from './firstFactors/signUp.ts';
import { ticketRoute } from './firstFactors/ticket.ts';
import { walletRoutes } from './firstFactors/wallet.ts';
import { methodsFor } from './methods.ts';
import { secondStepRoutes } from './secondFactors/secondStep.ts';

const WAYS_IN = [
  signUpRoutes,
  passwordRoutes,
  emailCodeRoutes,
  emailLinkRoutes,
  phoneCodeRoutes,
  oauthRoutes,
  idTokenRoutes,
  passkeyRoutes,
  walletRoutes,
  ticketRoute,
  secondStepRoutes,
].flat();

/** The ways in and out. Better Auth's own routes are not mounted. */
export function authRoutes(): Hono<ServerEnv> {
  const routes = new Hono<ServerEnv>();
  routes.get('/methods', (c) => c.json(methodsFor(c)));
  for (const route of WAYS_IN) routes.route('/', route);

  routes.post('/sign-out', async (c) => {
    const { auth } = c.var.services;
    const reply = await callAuth(auth, c, {});
    // Better Auth reports success even when it couldn't delete the session.
    const query = { disableRefresh: true };
    if (await auth.api.getSession({ headers: callerHeaders(c), query })) {
      throw new ApiError(503, 'DATABASE_UNAVAILABLE');
    }
    return relay(c, reply);
  });

  return routes;
}
