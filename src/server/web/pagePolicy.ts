import { createHash } from 'node:crypto';

import { CommandError } from '../process/CommandError.ts';

const OWN_SOURCES = {
  'connect-src': ["'self'", 'data:', 'blob:'],
  'font-src': ["'self'", 'data:'],
  'frame-src': ["'self'"],
  'img-src': ["'self'", 'data:', 'blob:'],
  'media-src': ["'self'", 'data:', 'blob:'],
  'script-src': ["'self'"],
  // react-native-web renders style attributes, which no hash can cover.
  'style-src': ["'self'", "'unsafe-inline'"],
  'worker-src': ["'self'"],
};
const FIXED = [
  "default-src 'self'",
  "base-uri 'self'",
  "object-src 'none'",
  "frame-ancestors 'none'",
];

const SCHEME = /^[a-z][a-z\d+.-]*:$/i;
const HOST = /^([a-z]+:\/\/)?(\*\.)?[a-z\d-]+(\.[a-z\d-]+)*(:(\d+|\*))?(\/[\w./%~@-]*)?$/i;
const SCRIPT = /<script((?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?)>(.*?)<\/script\s*>/gis;

/** What an app allows beyond its own origin, by directive. */
export type CspSources = Record<string, string[]>;

function checkSource(source: string): string {
  const isAddress = SCHEME.test(source) || (HOST.test(source) && !source.endsWith('-src'));
  if (isAddress || source === "'wasm-unsafe-eval'") return source;
  throw new CommandError(
    `must list addresses such as https://example.com, with ";" between directives, ` +
      `not ${JSON.stringify(source)}.`,
  );
}

/** Reads a setting such as `connect-src https://a.example; img-src https:`. */
export function parseCspSources(text: string): CspSources {
  const added: CspSources = {};
  for (const part of text.split(';')) {
    const [first, ...sources] = part.split(/[\s,]+/).filter(Boolean);
    if (first === undefined) continue;
    const directive = first.toLowerCase();
    if (!Object.hasOwn(OWN_SOURCES, directive) || sources.length === 0) {
      throw new CommandError(
        `must give one of ${Object.keys(OWN_SOURCES).join(', ')} and then its addresses, ` +
          `not ${JSON.stringify(part.trim())}.`,
      );
    }
    added[directive] = [...(added[directive] ?? []), ...sources.map(checkSource)];
  }
  return added;
}

function inlineScriptHashes(html: string): string[] {
  // A browser hashes the text after its parser has made every line end a line feed.
  const scripts = [...html.replace(/\r\n?/g, '\n').matchAll(SCRIPT)];
  const bodies = new Set(scripts.flatMap(([, , body]) => body || []));
  return [...bodies].map(
    (body) => `'sha256-${createHash('sha256').update(body).digest('base64')}'`,
  );
}

/** The Content-Security-Policy under which the inline scripts of `html`, and no others, run. */
export function pagePolicy(html: string, added: CspSources): string {
  const directives = Object.entries(OWN_SOURCES).map(([directive, own]) => {
    const hashes = directive === 'script-src' ? inlineScriptHashes(html) : [];
    return [directive, ...own, ...hashes, ...(added[directive] ?? [])].join(' ');
  });
  return [...FIXED, ...directives].join('; ');
}
