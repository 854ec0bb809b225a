const BASE = 'https://app.invalid';

/** Gives the path, query and fragment of `link` when it stays inside the app, else `undefined`. */
export function pathInApp(link: unknown): string | undefined {
  // Browsers read a backslash as a slash and drop tabs and newlines, so `/\host` names a host.
  // eslint-disable-next-line no-control-regex
  if (typeof link !== 'string' || !/^\/(?!\/)/.test(link) || /[\\\x00-\x1f]/.test(link)) {
    return undefined;
  }
  const { pathname, search, hash } = new URL(link, BASE);
  // Dot segments can bring two slashes to the front: `/.//host`.
  return pathname.startsWith('//') ? undefined : pathname + search + hash;
}

/** The in-app path of a link that opened the app: its own scheme, a universal link or Expo Go's. */
export function pathOfAppLink(url: string): string | undefined {
  const [, scheme = '', rest = ''] = /^([a-z][\w+.-]*):\/\/(.*)$/i.exec(url) ?? [];
  if (/^exps?$/i.test(scheme)) return pathInApp(/^[^/]*\/--(\/.*)$/.exec(rest)?.[1]);
  if (/^https?$/i.test(scheme)) return pathInApp(rest.replace(/^[^/?#]*\/?/, '/'));
  return scheme ? pathInApp(rest.replace(/^\/?/, '/')) : undefined;
}
