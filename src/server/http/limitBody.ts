import type { MiddlewareHandler } from 'hono';

import { ApiError } from './ApiError.ts';

const MAX_KILOBYTES = 100;
const MAX_BYTES = MAX_KILOBYTES * 1024;

function tooLarge(): ApiError {
  return new ApiError(413, 'BODY_TOO_LARGE', { values: { kilobytes: MAX_KILOBYTES } });
}

function cutShort(): never {
  throw new ApiError(400, 'REQUEST_REFUSED');
}

async function readWithinLimit(body: ReadableStream<Uint8Array>): Promise<Buffer<ArrayBuffer>> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= MAX_BYTES) {
    const { done, value } = await reader.read().catch(cutShort);
    if (done) return Buffer.concat(chunks);
    chunks.push(value);
    size += value.length;
  }
  reader.releaseLock();
  // The Node adapter closes the connection if the rest takes too long to throw away.
  body.pipeTo(new WritableStream()).catch(() => {});
  throw tooLarge();
}

/**
 * Refuses an oversized body, declared or chunked. Hono's bodyLimit leaves the rest unread, which
 * stalls the connection and fails the caller's next request on it.
 */
export const limitBody: MiddlewareHandler = async (c, next) => {
  if (Number(c.req.header('Content-Length')) > MAX_BYTES) throw tooLarge();
  if (c.req.header('Transfer-Encoding') && c.req.raw.body) {
    c.req.raw = new Request(c.req.raw, { body: await readWithinLimit(c.req.raw.body) });
  }
  await next();
};
