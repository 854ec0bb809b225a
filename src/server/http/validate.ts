import type { Context, MiddlewareHandler } from 'hono';
import type * as z from 'zod';

import { ApiError } from './ApiError.ts';
import type { ServerEnv } from './context.ts';

type Target = 'json' | 'query';

type Validator<Part extends Target, Schema extends z.ZodType> = MiddlewareHandler<
  ServerEnv,
  string,
  { in: Record<Part, z.input<Schema>>; out: Record<Part, z.output<Schema>> }
>;

async function readJson(c: Context): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(c.req.header('Content-Type') ?? '')) {
    throw new ApiError(415, 'UNSUPPORTED_MEDIA_TYPE');
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await c.req.arrayBuffer()));
  } catch {
    throw new ApiError(400, 'MALFORMED_JSON');
  }
}

/** PostgreSQL refuses text with a NUL in it, and SQLite's text functions stop at one. */
function containsNul(value: unknown): boolean {
  // A loop, because a body can nest deeper than the call stack goes.
  const pending = [value];
  for (const item of pending) {
    if (typeof item === 'string' && item.includes('\0')) return true;
    if (typeof item !== 'object' || item === null) continue;
    for (const child of Object.values(item)) pending.push(child);
  }
  return false;
}

function invalid(problems: [field: string, message: string][]): ApiError {
  // Reversed, so that each field keeps its first message.
  const fields = problems.filter(([field]) => field !== '').reverse();
  return fields.length > 0
    ? new ApiError(400, 'VALIDATION_FAILED', { fields: Object.fromEntries(fields) })
    : new ApiError(400, 'VALIDATION_FAILED', { message: problems[0]?.[1] });
}

const defaultMessage = ({ path = [] }: { path?: PropertyKey[] }) =>
  path.length > 0 ? 'server.fields.invalid' : 'server.errors.REQUEST_REFUSED';

export async function readInput<Schema extends z.ZodType<object>>(
  c: Context,
  part: Target,
  schema: Schema,
): Promise<z.output<Schema>> {
  const input = part === 'json' ? await readJson(c) : c.req.query();
  const result = await schema.safeParseAsync(input, { error: defaultMessage });
  if (!result.success) {
    throw invalid(result.error.issues.map(({ path, message }) => [path.join('.'), message]));
  }
  const unstorable = Object.entries(result.data).filter(([, value]) => containsNul(value));
  if (unstorable.length > 0) {
    throw invalid(unstorable.map(([field]) => [field, 'server.fields.nulCharacter']));
  }
  return result.data;
}

/** Checks the body or the query with a Zod schema whose messages are locale keys. */
export function validate<Part extends Target, Schema extends z.ZodType<object>>(
  part: Part,
  schema: Schema,
): Validator<Part, Schema> {
  return async (c, next) => {
    c.req.addValidatedData(part, await readInput(c, part, schema));
    await next();
  };
}
