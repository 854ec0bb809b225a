import { Hono } from 'hono';

import type { ServerEnv } from '../http/context.ts';
import { connectionRoutes } from './connections.ts';
import { contactRoutes } from './contacts.ts';
import { detailsRoute } from './details.ts';
import { passkeyRoutes } from './passkeys.ts';
import { pictureRoutes } from './picture.ts';
import { profileRoutes } from './profile.ts';
import { twoStepRoutes } from './twoStep.ts';

export function accountRoutes(): Hono<ServerEnv> {
  const routes = new Hono<ServerEnv>();
  const parts = [
    detailsRoute,
    profileRoutes,
    pictureRoutes,
    contactRoutes,
    twoStepRoutes,
    passkeyRoutes,
    connectionRoutes,
  ];
  for (const route of parts.flat()) routes.route('/', route);
  return routes;
}
