import { hc } from 'hono/client';
import { createApiFetch } from 'keelson/data';

import type { Api } from '../../server/api';
import { connection } from './connection';

export const apiFetch = createApiFetch(connection);

/** The typed client. Its types come from the server's routes; none of their code is bundled. */
export const { api } = hc<Api>('/', { fetch: apiFetch });
