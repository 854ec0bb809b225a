import type { Context } from 'hono';
import type { Logger } from 'pino';

import type { Database } from '../database/tables.ts';
import type { Translate } from '../locales/translator.ts';

export interface User {
  id: string;
  email: string;
  name: string;
}

/** What every route finds on `c.var`. Write routes on `new Hono<ServerEnv>()`. */
export interface ServerEnv {
  Variables: {
    /** The database or, after `idempotent`, the request's transaction. */
    db: Database;
    /** Adds the request's id to each entry. */
    log: Logger;
    /** Translates a locale key into the caller's language. */
    t: Translate;
    /** The caller's IP address, looked up through trusted proxies only. */
    clientAddress: string;
    /** Reads the caller's session from the database. */
    getUser: () => Promise<User | null>;
  };
}

export type RequestContext = Context<ServerEnv>;
