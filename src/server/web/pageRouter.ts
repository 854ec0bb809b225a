const isGroup = (segment: string) => /^\(.*\)$/.test(segment);
const isDynamic = (segment: string) => /^\[.*\]$/.test(segment);
const isCatchAll = (segment: string) => segment.startsWith('[...');

function routeOf(file: string): string[] {
  return file
    .replace(/(\/index)?\.html$/, '')
    .split('/')
    .filter((segment) => segment !== '' && !isGroup(segment));
}

/** Sorts as Expo Router chooses: from the left, a name beats `[id]`, which beats `[...rest]`. */
function precedenceOf(route: string[]): string {
  return route.map((part) => Number(isDynamic(part)) + Number(isCatchAll(part))).join('');
}

function matches(route: string[], segments: string[]): boolean {
  const takesRest = isCatchAll(route.at(-1) ?? '');
  const fits = takesRest ? segments.length >= route.length : segments.length === route.length;
  return fits && route.every((part, index) => isDynamic(part) || part === segments[index]);
}

/** Gives a function from a URL's decoded segments to the exported HTML file that renders it. */
export function pageRouter(files: Iterable<string>): (segments: string[]) => string | undefined {
  const pages = [...files]
    .filter((file) => file.endsWith('.html') && !file.includes('/+'))
    .map((file) => ({ file, route: routeOf(file) }))
    .sort(
      // A page in a group is exported twice. The shorter name is the one rendered for the bare URL.
      (a, b) =>
        precedenceOf(a.route).localeCompare(precedenceOf(b.route)) || a.file.length - b.file.length,
    );

  return (segments) => {
    const named = segments.filter((segment) => segment !== '' && !isGroup(segment));
    return pages.find(({ route }) => matches(route, named))?.file;
  };
}
