// The web app's service worker. `keelson build` bundles it with the list of a release's files.
import { type PrecacheEntry, PrecacheController } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

import { pageRouter } from '../pageRouter.ts';
import { networkFirst } from './networkFirst.ts';
import type { Release, WorkerScope } from './serviceWorker.types.ts';

declare const self: WorkerScope;
declare const RELEASE: Release;

const CACHE_PREFIX = 'keelson-release-v1-';
/** Open pages of an earlier release still load their screens from its cache. */
const EARLIER_RELEASES_KEPT = 2;
const API = /^\/api(?:[/?]|$)/;

const revisions = new Map(RELEASE.files);
const findPage = pageRouter(revisions.keys());
const cacheName = CACHE_PREFIX + RELEASE.id;
const precache = new PrecacheController({ cacheName });

const addressOf = (file: string) => file.split('/').map(encodeURIComponent).join('/');

function segmentsOf(url: URL): string[] {
  try {
    return url.pathname.split('/').map(decodeURIComponent);
  } catch {
    return url.pathname.split('/');
  }
}

const fileOf = (url: URL) => segmentsOf(url).join('/');
const saved = (file: string) => precache.matchPrecache(addressOf(file));

async function dropOldReleases(): Promise<void> {
  const names = await caches.keys();
  const others = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== cacheName);
  await Promise.all(others.slice(0, -EARLIER_RELEASES_KEPT).map((name) => caches.delete(name)));
}

// Pages come from the network when it answers, so that a reload always gives the newest release
// and the server's current headers.
async function openPage({ request, url }: { request: Request; url: URL }): Promise<Response> {
  const file = revisions.has(fileOf(url)) ? fileOf(url) : findPage(segmentsOf(url));
  if (file) return networkFirst(request, () => saved(file));
  return fetch(request).catch(async () => (await saved('/+not-found.html')) ?? Response.error());
}

precache.addToCacheList(
  RELEASE.files.map(([file, revision]): PrecacheEntry => ({ url: addressOf(file), revision })),
);

registerRoute(new NavigationRoute(openPage, { denylist: [API] }));
registerRoute(
  ({ url, sameOrigin }) => sameOrigin && Boolean(revisions.get(fileOf(url))),
  ({ request, url }) => networkFirst(request, () => saved(fileOf(url))),
);
// These names hold a hash of the contents, so any release's copy is right.
registerRoute(
  ({ url, sameOrigin }) => sameOrigin && /^\/(?:_expo\/static|assets)\//.test(url.pathname),
  async ({ request, url }) => (await caches.match(addressOf(fileOf(url)))) ?? fetch(request),
);

self.addEventListener('install', (event) => {
  event.waitUntil(precache.install(event).then(() => self.skipWaiting()));
});
self.addEventListener('activate', (event) => {
  event.waitUntil(dropOldReleases().then(() => self.clients.claim()));
});
self.addEventListener('message', ({ data, ports: [port] }) => {
  if (data?.type !== 'keelson.hasFiles') return;
  port?.postMessage(data.urls.every((url) => revisions.has(fileOf(new URL(url)))));
});
