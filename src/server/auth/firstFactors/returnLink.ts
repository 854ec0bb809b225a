import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext } from '../../http/context.ts';
import { ownOrigin } from '../origins.ts';

/** Gives the absolute address to come back to: a page of this site, or a link into the app. */
export function resolveReturnTo(c: RequestContext, returnTo: string): string {
  const { schemes, settings } = c.var.services;
  const origin = ownOrigin(c);
  const url = URL.parse(returnTo, origin);
  const appSchemes = settings.development ? [...schemes, 'exp', 'exps'] : schemes;
  // Compared after parsing, because "//host" and "/\host" also start with a slash.
  const isAllowed = returnTo.startsWith('/')
    ? url?.origin === origin
    : appSchemes.some((scheme) => url?.protocol === `${scheme.toLowerCase()}:`);
  if (url && isAllowed) return url.href;
  throw new ApiError(400, 'VALIDATION_FAILED', { fields: { returnTo: 'server.fields.returnTo' } });
}

export function returnLink(returnTo: string, name: 'auth_code' | 'auth_error', value: string) {
  const url = new URL(returnTo);
  // The other pairs keep their text, which URLSearchParams would encode afresh.
  const pairs = url.search.slice(1).split('&');
  const kept = pairs.filter((pair) => pair && !/^auth_(code|error)(=|$)/.test(pair));
  url.search = [...kept, `${name}=${value}`].join('&');
  return url.href;
}
