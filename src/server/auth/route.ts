import { Hono } from 'hono';
import type * as z from 'zod';

import type { AccountRoutes } from '../../wire/account.ts';
import type { FirstFactor, IdentifierKind, SecondFactor, SignInRoutes } from '../../wire/signIn.ts';
import { ApiError } from '../http/ApiError.ts';
import type { Caller, RequestContext, ServerEnv } from '../http/context.ts';
import { countAttempt } from '../http/rateLimit.ts';
import { readInput } from '../http/validate.ts';
import { networkOf } from './limits.ts';

const FRESH_MS = 10 * 60 * 1000;

interface Needs {
  identifier?: IdentifierKind;
  factor?: FirstFactor;
  secondFactor?: SecondFactor;
}

interface Options<Body, Schema extends z.ZodType<object>> extends Needs {
  /** Must accept every body that the wire type allows. */
  input?: Schema & (Body extends z.input<Schema> ? unknown : never);
  /** For one route and one network. The default has room for an office behind one address. */
  perMinute?: number;
}

type Reply<Wire> = unknown extends Wire ? Promise<object> | Promise<void> : Promise<Wire>;

export function assertEnabled(c: RequestContext, { identifier, factor, secondFactor }: Needs) {
  const { identifiers, firstFactors, secondFactors } = c.var.services.methods;
  const isOff =
    (identifier && !identifiers.includes(identifier)) ||
    (factor && !firstFactors.includes(factor)) ||
    (secondFactor && !secondFactors.includes(secondFactor));
  if (isOff) throw new ApiError(403, 'METHOD_DISABLED');
}

export async function requireCaller(c: RequestContext, { fresh = false } = {}): Promise<Caller> {
  const caller = await c.var.getCaller();
  if (!caller) throw new ApiError(401, 'UNAUTHENTICATED');
  if (fresh && Date.now() - caller.signedInAt.getTime() > FRESH_MS) {
    throw new ApiError(403, 'REAUTHENTICATION_REQUIRED');
  }
  return caller;
}

/** Screens read `fields.code`, and some bodies call the same field `otp`. */
function nameCodeBothWays(error: unknown, takesOtp: boolean): never {
  const fields = error instanceof ApiError ? error.details.fields : undefined;
  const message = fields?.code ?? fields?.otp;
  if (takesOtp && fields && message) Object.assign(fields, { code: message, otp: message });
  throw error;
}

async function answer<Schema extends z.ZodType<object>>(
  c: RequestContext,
  { input, perMinute = 100, ...needs }: Needs & { input?: Schema; perMinute?: number },
  handle: (body: z.output<Schema>) => Promise<unknown>,
): Promise<Response> {
  assertEnabled(c, needs);
  await countAttempt(c.var.db, { name: c.req.path, max: perMinute, seconds: 60 }, networkOf(c));
  try {
    const body = input ? await readInput(c, 'json', input) : ({} as z.output<Schema>);
    return c.json((await handle(body)) ?? { success: true });
  } catch (error) {
    nameCodeBothWays(
      error,
      input !== undefined && 'shape' in input && 'otp' in Object(input.shape),
    );
  }
}

/** A route that needs no session, held to its wire type. */
export function signInRoute<Path extends keyof SignInRoutes, Schema extends z.ZodType<object>>(
  path: Path,
  options: Options<SignInRoutes[Path]['body'], Schema>,
  handle: (c: RequestContext, body: z.output<Schema>) => Reply<SignInRoutes[Path]['reply']>,
): Hono<ServerEnv> {
  return new Hono<ServerEnv>().post(path as string, (c) =>
    answer<Schema>(c, options, (body) => handle(c, body)),
  );
}

/** A route for the caller's own account. It needs a fresh sign-in unless it says otherwise. */
export function accountRoute<Path extends keyof AccountRoutes, Schema extends z.ZodType<object>>(
  path: Path,
  options: Options<AccountRoutes[Path]['body'], Schema> & { fresh?: false },
  handle: (
    c: RequestContext,
    caller: Caller,
    body: z.output<Schema>,
  ) => Reply<AccountRoutes[Path]['reply']>,
): Hono<ServerEnv> {
  return new Hono<ServerEnv>().post(path as string, async (c) => {
    const caller = await requireCaller(c, { fresh: options.fresh ?? true });
    return answer<Schema>(c, options, (body) => handle(c, caller, body));
  });
}
