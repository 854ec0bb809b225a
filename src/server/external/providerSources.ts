import type { CspSources } from '../web/pagePolicy.ts';
import type { ExternalSettings } from './settings.ts';

/** Clerk's check for bots. */
const CHALLENGES = 'https://challenges.cloudflare.com';

function sourcesOf(external: ExternalSettings): CspSources {
  if (external.provider === 'supabase') {
    const { origin } = new URL(external.url);
    return { 'connect-src': [origin, origin.replace(/^http/, 'ws')], 'img-src': [origin] };
  }
  const { origin } = new URL(external.issuer);
  return {
    'connect-src': [origin],
    'frame-src': [CHALLENGES],
    'img-src': ['https://img.clerk.com'],
    'script-src': [origin, CHALLENGES],
    'worker-src': ['blob:'],
  };
}

/** Adds what the chosen provider needs to the sources that pages may use. */
export function withProviderSources(
  sources: CspSources,
  external: ExternalSettings | undefined,
): CspSources {
  const merged = { ...sources };
  for (const [directive, added] of Object.entries(external ? sourcesOf(external) : {})) {
    merged[directive] = [...(sources[directive] ?? []), ...added];
  }
  return merged;
}
