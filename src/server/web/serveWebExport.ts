import { statSync } from 'node:fs';
import path from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { parseAccept } from 'hono/utils/accept';
import { getMimeType } from 'hono/utils/mime';
import type { Logger } from 'pino';

import type { Settings } from '../settings/readSettings.ts';
import { indexExport, type WebFile } from './indexExport.ts';
import { pageRouter } from './pageRouter.ts';

function decodeSegments(url: string): string[] | undefined {
  try {
    return new URL(url).pathname.split('/').map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

function chooseEncoding(c: Context, file: WebFile): string | undefined {
  const accepted = parseAccept(c.req.header('Accept-Encoding')?.toLowerCase() ?? '');
  const weightOf = (name: string) => accepted.find(({ type }) => type === name)?.q;
  return [...file.compressed.keys()].find((name) => (weightOf(name) ?? weightOf('*') ?? 0) > 0);
}

async function send(c: Context, next: Next, file: WebFile, status?: 404) {
  const encoding = chooseEncoding(c, file);
  function describeFile() {
    c.header('Content-Security-Policy', file.policy);
    c.header('Vary', 'Accept-Encoding');
    c.header('Cache-Control', file.etag ? 'no-cache' : 'public, max-age=31536000, immutable');
    if (!status) c.header('ETag', file.etag);
  }

  if (!status && file.etag && c.req.header('If-None-Match')?.includes(file.etag.slice(2))) {
    describeFile();
    return c.body(null, 304);
  }

  const sendFile = serveStatic({
    path: file.compressed.get(encoding ?? '') ?? file.location,
    onFound() {
      describeFile();
      c.header('Content-Type', getMimeType(file.location) ?? 'application/octet-stream');
      c.header('Content-Encoding', encoding);
      if (status) c.status(status);
    },
  });
  return sendFile(c, next);
}

/** Serves Expo Router's static export, as it stood when the server started. */
export function serveWebExport({ webDir, cspSources }: Settings, log: Logger): MiddlewareHandler {
  const root = webDir ?? path.resolve('dist/web');
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    log.warn(`Serving the API only: there is no web export in ${root}. Build one, or set WEB_DIR.`);
    return (_c, next) => next();
  }

  const files = indexExport(root, cspSources);
  const findPage = pageRouter(files.keys());
  const notFoundPage = files.get('/+not-found.html');

  function find(segments: string[]): WebFile | undefined {
    // A catch-all page must not answer for a script that an older release asked for.
    const page = segments[1] === '_expo' ? undefined : findPage(segments);
    return files.get(segments.join('/')) ?? files.get(page ?? '');
  }

  return (c, next) => {
    const segments = decodeSegments(c.req.url);
    const file = segments && find(segments);
    if (file) return send(c, next, file);
    return notFoundPage ? send(c, next, notFoundPage, 404) : next();
  };
}
