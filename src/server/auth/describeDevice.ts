// In the order to try them: most browsers also claim to be the ones below.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  'Samsung Internet': /SamsungBrowser\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
};

const SYSTEMS = {
  iPad: /iPad/,
  iPhone: /iPhone/,
  Android: /Android|okhttp/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  iOS: /CFNetwork/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** Gives only known names, so that a caller can't write its own words on the owner's page. */
export function describeDevice(userAgent = ''): string {
  const find = (patterns: Record<string, RegExp>) =>
    Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent))?.[0];
  return [find(BROWSERS), find(SYSTEMS)].filter(Boolean).join(' · ');
}
