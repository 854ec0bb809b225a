import type { BlockList } from 'node:net';
import path from 'node:path';

import { withProviderSources } from '../external/providerSources.ts';
import { readExternalSettings, type ExternalSettings } from '../external/settings.ts';
import { CommandError } from '../process/CommandError.ts';
import { type CspSources, parseCspSources } from '../web/pagePolicy.ts';
import { readPushSettings, type PushSettings } from '../push/pushSettings.ts';
import * as parse from './parsers.ts';
import { readProviders, type ProviderSettings } from './providerSettings.ts';
import { settingReader } from './settingReader.ts';

export type Environment = Record<string, string | undefined>;

export interface Settings {
  development: boolean;
  port: number;
  host: string | undefined;
  /** An origin, with no trailing slash. */
  publicUrl: string | undefined;
  https: boolean;
  dataDir: string;
  /** PostgreSQL. Without it the database is SQLite, in `dataDir`. */
  databaseUrl: string | undefined;
  webDir: string | undefined;
  cspSources: CspSources;
  authSecret: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string | undefined;
  smsUrl: string | undefined;
  walletSignIn: boolean;
  /** Where passkeys may come from besides the site itself. */
  passkeyOrigins: string[];
  providers: ProviderSettings[];
  trustedProxies: BlockList | undefined;
  logLevel: string;
  push: PushSettings;
  /** A hosted provider, which replaces the built-in accounts. */
  external: ExternalSettings | undefined;
}

/** Checks every setting, and reports all the bad ones at once. A blank one counts as unset. */
export function readSettings(environment: Environment): Settings {
  const problems: string[] = [];

  const read = settingReader(environment, (problem) => problems.push(`  ${problem}`));

  function need(name: string, by: string): void {
    if (read(by, String) && !read(name, String)) problems.push(`  ${name} must be set with ${by}.`);
  }

  const publicUrl = read('PUBLIC_URL', parse.publicUrl);
  const external = readExternalSettings(environment, (problem) => problems.push(`  ${problem}`));
  const settings: Settings = {
    development: environment.NODE_ENV?.trim() === 'development',
    port: read('PORT', parse.port) ?? 3000,
    host: read('HOST', parse.host),
    publicUrl,
    https: publicUrl?.startsWith('https:') ?? false,
    dataDir: read('DATA_DIR', path.resolve) ?? path.resolve('.data'),
    databaseUrl: read('DATABASE_URL', parse.databaseUrl),
    webDir: read('WEB_DIR', path.resolve),
    cspSources: withProviderSources(read('CSP_SOURCES', parseCspSources) ?? {}, external),
    authSecret: read('AUTH_SECRET', parse.authSecret),
    smtpUrl: read('SMTP_URL', parse.smtpUrl),
    mailFrom: read('MAIL_FROM', parse.mailFrom),
    smsUrl: read('SMS_URL', parse.webhookUrl),
    walletSignIn: read('WALLET_SIGN_IN', parse.flag) ?? false,
    passkeyOrigins: read('PASSKEY_ORIGINS', parse.passkeyOrigins) ?? [],
    providers: readProviders(read, need),
    trustedProxies: read('TRUSTED_PROXIES', parse.trustedProxies),
    logLevel: read('LOG_LEVEL', parse.logLevel) ?? 'info',
    push: readPushSettings(environment),
    external,
  };

  if (problems.length > 0) {
    throw new CommandError(
      ['Fix these settings, in the environment or .env:', ...problems].join('\n'),
    );
  }
  return settings;
}
