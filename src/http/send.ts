import { ApiError } from './ApiError';

export interface Connection {
  /** The API's origin. A function is asked on each request, so it may throw a set-up error. */
  apiUrl: string | (() => string);
  /** The language that the server should answer in. */
  language?: () => string;
  /** How long a request may take, its body included. 15 seconds by default. */
  timeoutMs?: number;
}

const BODILESS = [204, 205, 304];

/** Reads a text body while the time-out still runs: a reply can stall after its headers. */
async function buffered(response: Response): Promise<Response> {
  const isText = /json|text\/(html|plain)/.test(response.headers.get('Content-Type') ?? '');
  if (!isText || BODILESS.includes(response.status)) return response;
  const { status, statusText, headers } = response;
  return new Response(await response.text(), { status, statusText, headers });
}

/** `fetch` with a time-out. Rejects with an `ApiError`, unless the caller's own signal aborted. */
export async function send(url: string, init: RequestInit, timeoutMs = 15_000): Promise<Response> {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, timeoutMs);
  if (init.signal?.aborted) abort();
  init.signal?.addEventListener('abort', abort);

  try {
    return await buffered(await fetch(url, { ...init, signal: controller.signal }));
  } catch (cause) {
    if (init.signal?.aborted) throw cause;
    const { origin } = new URL(url);
    throw controller.signal.aborted
      ? new ApiError({ code: 'TIMEOUT', message: `${origin} did not answer in time.`, cause })
      : new ApiError({ code: 'NETWORK', message: `${origin} could not be reached.`, cause });
  } finally {
    clearTimeout(timer);
    init.signal?.removeEventListener('abort', abort);
  }
}

export const originOf = ({ apiUrl }: Connection) =>
  new URL(typeof apiUrl === 'string' ? apiUrl : apiUrl()).origin;
