import { Expo } from 'expo-server-sdk';
import { Hono } from 'hono';
import * as z from 'zod';

import { readCaller } from '../access/index.ts';
import { signedInCaller } from '../access/requireAccess.ts';
import type { ServerEnv } from '../http/context.ts';
import { readInput } from '../http/validate.ts';
import type { Services } from '../services.ts';
import { dropSessionToken, saveToken } from './tokens.ts';

const registration = z.object({ token: z.string().trim().max(255).refine(Expo.isExpoPushToken) });

export function pushRoutes(services: Services) {
  return new Hono<ServerEnv>()
    .put('/token', async (c) => {
      const { user, session } = await signedInCaller(c);
      const { token } = await readInput(c, 'json', registration);
      const local = await c.var.db
        .selectFrom('session')
        .select('id')
        .where('id', '=', session.id)
        .executeTakeFirst();
      // With no row, the session is a hosted provider's, or it ended while the body was arriving.
      if (local || (await readCaller(services, c))) {
        const holder = { userId: user.id, sessionId: session.id };
        await saveToken(c.var.db, { ...holder, localSessionId: local?.id ?? null }, token);
      }
      return c.body(null, 204);
    })
    .delete('/token', async (c) => {
      const { user, session } = await signedInCaller(c);
      await dropSessionToken(c.var.db, user.id, session.id);
      return c.body(null, 204);
    });
}
