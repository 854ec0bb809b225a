import { errors } from 'jose';

import type { Caller } from '../access/index.ts';
import type { RequestContext } from '../http/context.ts';
import type { Services } from '../services.ts';
import { clerkCaller } from './clerkCaller.ts';
import { mirrorUser } from './mirrorUser.ts';
import { supabaseCaller } from './supabaseCaller.ts';

type Reader = (token: string) => Promise<Caller | null>;

/** One for each running server, since it holds the provider's keys. */
const readers = new WeakMap<Services, Reader>();

function createReader({ settings: { external }, accessRules }: Services): Reader {
  if (!external) throw new Error('AUTH_PROVIDER names no provider.');
  return external.provider === 'clerk'
    ? clerkCaller(external)
    : supabaseCaller(external, accessRules);
}

/** Whoever a hosted provider's bearer token stands for. Cookies are never read. */
export async function readExternalCaller(
  services: Services,
  c: RequestContext,
): Promise<Caller | null> {
  const token = c.req.header('Authorization')?.match(/^bearer +(\S+)$/i)?.[1];
  if (!token) return null;
  const read = readers.get(services) ?? createReader(services);
  readers.set(services, read);

  const caller = await read(token).catch((error: unknown) => {
    if (!(error instanceof errors.JOSEError)) throw error;
    // A wrong setting refuses everyone, and this is the only place that says why.
    c.var.log.info(`A token was refused: ${error.message}`);
    return null;
  });
  if (caller?.task === null) await mirrorUser(c.var.db, caller.user);
  return caller;
}
