import type { Context } from 'hono';
import type { Logger } from 'pino';

import type { Caller } from '../access/index.ts';
import type { Database } from '../database/tables.ts';
import type { Translate } from '../locales/translator.ts';
import type { Services } from '../services.ts';

export type { Caller };

export interface User {
  id: string;
  /** `null` for an account that has only a phone, a wallet or a provider. */
  email: string | null;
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
    /** Reads the caller's session from the database, once a request. It may be pending. */
    getCaller: () => Promise<Caller | null>;
    /** The signed-in user. A pending session counts as signed out. */
    getUser: () => Promise<User | null>;
    /** @internal For the package's own routes. It may change in any release. */
    services: Services;
  };
}

export type RequestContext = Context<ServerEnv>;
