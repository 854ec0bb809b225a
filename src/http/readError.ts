import { ApiError } from './ApiError';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const firstText = (...values: unknown[]) =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

function readFields(fields: unknown): Record<string, string> {
  if (!isRecord(fields) || Array.isArray(fields)) return {};
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => {
      const message = firstText(...[value].flat());
      return message ? [[name, message]] : [];
    }),
  );
}

/** Turns a failed reply into an `ApiError`, whichever of the usual shapes its body has. */
export async function readError(response: Response): Promise<ApiError> {
  const { status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  const retryAfterSeconds = Number(response.headers.get('Retry-After')) || undefined;
  if (!isRecord(body)) {
    const message = `The server answered ${status} with something other than JSON.`;
    return new ApiError({ code: 'BAD_RESPONSE', message, status, retryAfterSeconds });
  }

  const error = isRecord(body.error) ? body.error : body;
  return new ApiError({
    code: firstText(error.code) ?? `HTTP_${status}`,
    message:
      firstText(error.message, error.detail, error.error_description, error.error, error.title) ??
      `The server answered ${status}.`,
    status,
    fields: readFields(error.fields ?? error.errors),
    retryAfterSeconds,
  });
}
