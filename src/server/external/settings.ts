import { CommandError } from '../process/CommandError.ts';
import * as parse from '../settings/parsers.ts';
import type { Environment } from '../settings/readSettings.ts';
import { settingReader } from '../settings/settingReader.ts';

export interface SupabaseSettings {
  provider: 'supabase';
  /** The project's address, with no trailing slash. */
  url: string;
  issuer: string;
  publishableKey: string;
  /** For a project that still signs with its shared secret. */
  jwtSecret: string | undefined;
}

export interface ClerkSettings {
  provider: 'clerk';
  issuer: string;
  /** The origins whose pages may call. Only development may leave it open. */
  authorizedParties: string[] | undefined;
}

export type ExternalSettings = SupabaseSettings | ClerkSettings;

function refuse(problem: string): never {
  throw new CommandError(problem);
}

const address = (text: string) => parse.issuer(text).replace(/\/+$/, '');
const origins = (text: string) => parse.list(text).map(parse.publicUrl);

function providerName(text: string) {
  const name = text.toLowerCase();
  if (name === 'supabase' || name === 'clerk') return name;
  refuse(`must be supabase or clerk, or unset for the built-in one, not ${JSON.stringify(text)}.`);
}

function supabaseKey(text: string): string {
  if (/^(sb_publishable_[\w-]+|eyJ[\w-]+\.[\w-]+\.[\w-]+)$/.test(text)) return text;
  refuse('must be the publishable key (sb_publishable_…) or the anon key.');
}

function jwtSecret(text: string): string {
  if (text.length >= parse.MIN_SECRET_LENGTH && !text.startsWith('sb_')) return text;
  refuse(
    `must be the JWT secret, of ${parse.MIN_SECRET_LENGTH} characters or more, not an API key.`,
  );
}

/** A publishable key is the instance's host name and a `$`, in base64. */
function issuerInClerkKey(text: string): string {
  const encoded = /^pk_(?:test|live)_(.+)$/.exec(text)?.[1] ?? '';
  const host = /^([a-z\d-]+(?:\.[a-z\d-]+)+)\$$/i.exec(Buffer.from(encoded, 'base64').toString());
  if (host) return `https://${host[1]}`;
  refuse('must be a whole publishable key, which starts with pk_test_ or pk_live_.');
}

function createReader(environment: Environment, report: (problem: string) => void) {
  const isSet = (name: string) => Boolean(environment[name]?.trim());

  const read = settingReader(environment, report);

  /** The app has the same value under a public name, so one line of `.env` can serve both. */
  function need<Value>(name: string, parser: (text: string) => Value): Value | undefined {
    const given = [name, `EXPO_PUBLIC_${name}`].find(isSet);
    if (given) return read(given, parser);
    report(`${name} or EXPO_PUBLIC_${name} must be set with AUTH_PROVIDER.`);
    return undefined;
  }

  return { isSet, read, need };
}

/** The hosted provider that `AUTH_PROVIDER` names, if any. Each bad setting goes to `report`. */
export function readExternalSettings(
  environment: Environment,
  report: (problem: string) => void = refuse,
): ExternalSettings | undefined {
  const { isSet, read, need } = createReader(environment, report);
  const provider = read('AUTH_PROVIDER', providerName);
  if (provider === undefined) return undefined;

  if (provider === 'supabase') {
    const url = need('SUPABASE_URL', address);
    const publishableKey = need('SUPABASE_PUBLISHABLE_KEY', supabaseKey);
    const issuer = read('SUPABASE_JWT_ISSUER', String) ?? `${url}/auth/v1`;
    const secret = read('SUPABASE_JWT_SECRET', jwtSecret);
    if (!url || !publishableKey) return undefined;
    return { provider, url, issuer, publishableKey, jwtSecret: secret };
  }

  const issuer = isSet('CLERK_ISSUER')
    ? read('CLERK_ISSUER', address)
    : need('CLERK_PUBLISHABLE_KEY', issuerInClerkKey);
  const ownOrigin = URL.parse(environment.PUBLIC_URL?.trim() ?? '')?.origin;
  const parties = [ownOrigin ?? [], read('CLERK_AUTHORIZED_PARTIES', origins) ?? []].flat();
  const isOpen =
    !isSet('CLERK_AUTHORIZED_PARTIES') && environment.NODE_ENV?.trim() === 'development';
  if (!isOpen && !isSet('PUBLIC_URL') && !isSet('CLERK_AUTHORIZED_PARTIES')) {
    report('PUBLIC_URL or CLERK_AUTHORIZED_PARTIES must be set with AUTH_PROVIDER=clerk.');
  }
  return issuer ? { provider, issuer, authorizedParties: isOpen ? undefined : parties } : undefined;
}
