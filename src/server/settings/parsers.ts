import { BlockList, isIP } from 'node:net';

import { isLoopback } from '../http/addresses.ts';
import { CommandError } from '../process/CommandError.ts';

// Each message continues a sentence that starts with the setting's name. Secrets and URLs, which
// can hold a password, are never quoted.

export const MIN_SECRET_LENGTH = 32;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function refuse(problem: string): never {
  throw new CommandError(problem);
}

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  refuse(`must be a whole number from 0 to 65535, not ${JSON.stringify(text)}.`);
}

export function host(text: string): string {
  const name = text.replace(/^\[(.*)\]$/, '$1');
  if (isIP(name) || /^[\w.-]+$/.test(name)) return name;
  refuse('must be an IP address or a host name with no scheme or port, such as 127.0.0.1.');
}

export function publicUrl(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  refuse('must be an http or https address with no path, such as https://app.example.com.');
}

export function databaseUrl(text: string): string {
  const url = URL.parse(text);
  // An unescaped "#" or "/" in a password moves the rest of it out of the credentials.
  const isWhole = url && !url.hash && !url.pathname.includes('@');
  if (isWhole && /^postgres(ql)?:\/\//.test(url.href)) return url.href;
  refuse(
    'must look like postgres://user:password@host:5432/database, with any special characters ' +
      'in the password percent-encoded. Unset it to use SQLite in DATA_DIR.',
  );
}

export function authSecret(text: string): string {
  if (text.length >= MIN_SECRET_LENGTH) return text;
  refuse(`must have at least ${MIN_SECRET_LENGTH} characters. Unset it to have one generated.`);
}

export function smtpUrl(text: string): string {
  const url = URL.parse(text);
  const isWhole = url?.hostname && url.pathname.length <= 1 && !url.hash;
  if (isWhole && /^smtps?:$/.test(url.protocol)) return url.href;
  refuse(
    'must look like smtp://user:password@host:587 or smtps://host. ' +
      'Percent-encode any / ? # or % in the password.',
  );
}

export function mailFrom(text: string): string {
  const address = /^[^<>\r\n]*<(.*)>$/.exec(text)?.[1] ?? text;
  if (/^[^\s<>@,]+@[^\s<>@,]+$/.test(address)) return text;
  refuse('must look like name@example.com or My App <name@example.com>.');
}

export const list = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

export function flag(text: string): boolean {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  refuse(`must be true or false, not ${JSON.stringify(text)}.`);
}

export function webhookUrl(text: string): string {
  const url = URL.parse(text);
  const hasStrayPercent = /%(?![\da-f]{2})/i.test(text);
  if (url && /^https?:$/.test(url.protocol) && !hasStrayPercent) return url.href;
  refuse('must be an http or https address. Percent-encode any / ? # or % in a password.');
}

export function issuer(text: string): string {
  const url = URL.parse(text.replace(/\/\.well-known\/openid-configuration$/, ''));
  const isSafe =
    url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
  if (url && isSafe && url.href === url.origin + url.pathname) return url.href;
  refuse('must be an https address, such as https://id.example.com. Only loopback may use http.');
}

export function passkeyOrigins(text: string): string[] {
  return list(text).map((entry) => {
    if (/^android:apk-key-hash:[\w-]{43}$/.test(entry)) return entry;
    const url = URL.parse(entry);
    if (url?.protocol === 'https:' && url.href === `${url.origin}/`) return url.origin;
    refuse(
      `must list https origins or android:apk-key-hash:… values, not ${JSON.stringify(entry)}.`,
    );
  });
}

export function trustedProxies(text: string): BlockList {
  const proxies = new BlockList();
  for (const entry of list(text)) {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const version = isIP(address);
    const bits = version === 6 ? 128 : 32;
    if (!version || Number(prefix ?? bits) > bits) {
      refuse(`must list IP addresses or ranges such as 10.0.0.0/8, not ${JSON.stringify(entry)}.`);
    }
    proxies.addSubnet(address, Number(prefix ?? bits), version === 6 ? 'ipv6' : 'ipv4');
  }
  return proxies;
}

export function logLevel(text: string): string {
  if (LOG_LEVELS.includes(text.toLowerCase())) return text.toLowerCase();
  refuse(`must be one of ${LOG_LEVELS.join(', ')}, not ${JSON.stringify(text)}.`);
}
