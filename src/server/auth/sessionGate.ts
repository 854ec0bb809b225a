import { AsyncLocalStorage } from 'node:async_hooks';
import type { BetterAuthPlugin } from 'better-auth';
import { createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import * as z from 'zod';

/**
 * Makes `issueSession` the only code that can create a session. Better Auth's routes and plugins
 * each create their own, most with no second factor; behind this gate they throw instead.
 */
export function sessionGate() {
  const isIssuing = new AsyncLocalStorage<true>();

  async function before(): Promise<void> {
    if (!isIssuing.getStore()) throw new Error('Only advanceSignIn may create a session.');
  }

  const issueSession = createAuthEndpoint.serverOnly(
    { method: 'POST', body: z.object({ userId: z.string() }) },
    async (ctx) => {
      const { internalAdapter } = ctx.context;
      const user = await internalAdapter.findUserById(ctx.body.userId);
      if (!user) throw new Error('The account was deleted while it was signing in.');
      const session = await isIssuing.run(true, () => internalAdapter.createSession(user.id));
      await setSessionCookie(ctx, { session, user });
      return { sessionId: session.id };
    },
  );

  return {
    id: 'keelson-session-gate',
    init: () => ({ options: { databaseHooks: { session: { create: { before } } } } }),
    endpoints: { issueSession },
  } satisfies BetterAuthPlugin;
}
