import { Hono } from 'hono';

import { ApiError } from '../http/ApiError.ts';
import type { ServerEnv } from '../http/context.ts';
import { validate } from '../http/validate.ts';
import type { Services } from '../services.ts';
import { callAuth, relay } from './bridge.ts';
import { resendInput, signInInput, signUpInput, verifyInput } from './inputs.ts';
import { limitByNetwork } from './limits.ts';
import { mailCode } from './mailCode.ts';
import { signIn } from './signIn.ts';
import { signUp } from './signUp.ts';
import { verifyEmail } from './verifyEmail.ts';

/** The only routes of Better Auth that can be reached. Its plugins bring many more. */
export function authRoutes(services: Services): Hono<ServerEnv> {
  const { auth } = services;
  const routes = new Hono<ServerEnv>();

  routes.get('/get-session', async (c) => relay(c, await callAuth(auth, c)));

  routes.post('/sign-up/email', limitByNetwork, validate('json', signUpInput), (c) =>
    signUp(services, c, c.req.valid('json')),
  );

  routes.post('/sign-in/email', limitByNetwork, validate('json', signInInput), (c) =>
    signIn(services, c, c.req.valid('json')),
  );

  routes.post('/email-otp/verify-email', limitByNetwork, validate('json', verifyInput), (c) =>
    verifyEmail(services, c, c.req.valid('json')),
  );

  routes.post(
    '/email-otp/send-verification-otp',
    limitByNetwork,
    validate('json', resendInput),
    async (c) => {
      await mailCode(services, c, c.req.valid('json').email);
      return c.json({ success: true });
    },
  );

  routes.post('/sign-out', async (c) => {
    const reply = await callAuth(auth, c, {});
    // Better Auth reports success even when it couldn't delete the session.
    if (await c.var.getUser()) throw new ApiError(503, 'DATABASE_UNAVAILABLE');
    return relay(c, reply);
  });

  return routes;
}
