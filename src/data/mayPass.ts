import { ApiError } from '../http';

/** Whether a failure may go away by itself. The API's own refusal doesn't. */
export function mayPass(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  const { status, code } = error;
  return (
    code === 'BAD_RESPONSE' || status === 0 || status === 408 || status === 429 || status >= 500
  );
}

/** Doubles from a second to half a minute, with jitter, unless the server says how long. */
export function retryDelay(failures: number, error: unknown): number {
  const asked = error instanceof ApiError ? error.retryAfterSeconds : undefined;
  return asked ? asked * 1000 : Math.min(1000 * 2 ** failures, 30_000) * (0.75 + Math.random() / 4);
}
