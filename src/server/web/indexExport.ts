import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { type CspSources, pagePolicy } from './pagePolicy.ts';

const EXTENSIONS = { br: '.br', gzip: '.gz' };
const HASHED_NAME = /^\/(_expo\/static|assets)\/.*[.-][\da-f]{32}(@[\d.]+x)?\.[\w.]+$/;
const HIDDEN = /^\/\.(?!well-known\/)|\/\.[^/]*$/;

export interface WebFile {
  location: string;
  /** Compressed copies by Content-Encoding, best first. */
  compressed: Map<string, string>;
  /** Absent when the name holds a hash of the contents, so the file never needs revalidating. */
  etag: string | undefined;
  /** Scripts have one too, because a worker runs under its own. */
  policy: string;
}

/** From the contents: two builds of a page can have the same size and the same file time. */
function etagOf(location: string): string {
  return `W/"${createHash('sha256').update(readFileSync(location)).digest('base64url')}"`;
}

/** The export's files by URL path. Requests only look names up here, so none can leave it. */
export function indexExport(root: string, cspSources: CspSources): Map<string, WebFile> {
  const locations = new Set(
    readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name)),
  );

  const files = new Map<string, WebFile>();
  for (const location of locations) {
    const name = `/${path.relative(root, location).replaceAll(path.sep, '/')}`;
    const isCopy = /\.(br|gz)$/.test(name) && locations.has(location.slice(0, -3));
    if (isCopy || HIDDEN.test(name)) continue;

    const copies = Object.entries(EXTENSIONS)
      .map(([encoding, extension]) => [encoding, location + extension] as const)
      .filter(([, copy]) => locations.has(copy));
    const etag = HASHED_NAME.test(name) ? undefined : etagOf(location);
    const html = name.endsWith('.html') ? readFileSync(location, 'utf8') : '';
    const policy = pagePolicy(html, cspSources);
    files.set(name, { location, compressed: new Map(copies), etag, policy });
  }
  return files;
}
