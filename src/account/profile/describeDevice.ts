// In order: most browsers also claim to be the ones after them.
const BROWSERS = {
  Edge: /Edg/,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  Android: /Android|okhttp/,
  iOS: /iPhone|iPad|CFNetwork/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

const firstMatch = (patterns: Record<string, RegExp>, text: string) =>
  Object.entries(patterns).find(([, pattern]) => pattern.test(text))?.[0];

/** A browser and a system, as far as a user agent tells them. Empty when it tells neither. */
export const describeDevice = (userAgent: string | null) =>
  [BROWSERS, SYSTEMS]
    .map((patterns) => firstMatch(patterns, userAgent ?? ''))
    .filter(Boolean)
    .join(' · ');
