import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';

import { defaultAccessRules, type AccessRules } from './access/index.ts';
import { createAuth } from './auth/createAuth.ts';
import { listMethods, type DisabledMethods } from './auth/methods.ts';
import { createProviders } from './auth/providers/createProviders.ts';
import { deleteExpired } from './database/deleteExpired.ts';
import type { Migrations } from './database/migrate.ts';
import { openDatabase } from './database/openDatabase.ts';
import { sharedSecret } from './database/sharedSecret.ts';
import type { Database } from './database/tables.ts';
import type { ServerEnv } from './http/context.ts';
import { createApp } from './http/createApp.ts';
import { listen, type Listener } from './http/listen.ts';
import { createTranslator, type Locales } from './locales/translator.ts';
import type { Mailer } from './mail/Mailer.ts';
import { smtpMailer } from './mail/smtpMailer.ts';
import { terminalMailer } from './mail/terminalMailer.ts';
import { createLogger } from './process/logger.ts';
import { startReceiptPolling } from './push/index.ts';
import type { Services } from './services.ts';
import { readSettings, type Environment, type Settings } from './settings/readSettings.ts';
import { storedSecret } from './settings/storedSecret.ts';
import { defaultSmsSender, type SmsSender } from './sms/senders.ts';

const CLEAN_UP_EVERY_MS = 60 * 60 * 1000;

export interface ServerDefinition {
  /** The app's name, as its mail shows it. */
  name: string;
  /** The app's routes, under `/api`. */
  api: Hono<ServerEnv>;
  migrations: Migrations;
  /** The app's locale files by language. Keys under `server` replace the package's own. */
  locales?: Locales;
  /** Roles, plans and what each of them allows. */
  access?: AccessRules;
  /** The `scheme` in app.json. OAuth may return to a link that has it. */
  scheme?: string | string[];
  /** Sends text messages, in place of `SMS_URL`. With one, phones are a way in. */
  sms?: SmsSender;
  /** Ways in to switch off, such as `{ firstFactors: ['email_link'] }`. */
  disabledMethods?: DisabledMethods;
}

export interface Server {
  db: Database;
  /** Starts taking requests, and gives the port. */
  listen(): Promise<number>;
  /** Finishes the requests in progress, then closes the database. */
  close(): Promise<void>;
}

function findSecret({ authSecret, databaseUrl, dataDir }: Settings, db: Database) {
  return authSecret ?? (databaseUrl ? sharedSecret(db) : storedSecret(dataDir));
}

function defaultMailer(name: string, settings: Settings): Mailer {
  return settings.smtpUrl ? smtpMailer(settings.smtpUrl, name, settings) : terminalMailer(settings);
}

async function createServices(
  definition: ServerDefinition,
  settings: Settings,
  db: Database,
  mailer = defaultMailer(definition.name, settings),
): Promise<Services> {
  const { name, locales, access: accessRules = defaultAccessRules, scheme = [] } = definition;
  const sms = definition.sms ?? defaultSmsSender(settings);
  const providers = createProviders(settings);
  const log = createLogger(settings);
  const secret = await findSecret(settings, db);
  return {
    appName: name,
    settings,
    db,
    log,
    auth: createAuth({ appName: name, settings, secret, db, log, accessRules }),
    accessRules,
    methods: listMethods({
      disabled: definition.disabledMethods,
      hasSms: sms !== undefined,
      hasWallet: settings.walletSignIn,
      providers,
    }),
    providers,
    schemes: [scheme].flat(),
    sms,
    mailer,
    translatorFor: await createTranslator(locales),
  };
}

function announce({ log, settings, mailer }: Services, port: number): void {
  const url = settings.publicUrl ?? `http://localhost:${port}`;
  log.info({ port }, `Listening at ${url}`);
  if (mailer.mailbox) log.info(`Mail is printed here and kept at ${url}/api/dev/mailbox`);
  else if (!settings.smtpUrl) log.warn('SMTP_URL is unset, so mail is printed here and not sent.');
  if (settings.databaseUrl && !settings.authSecret) {
    log.warn('AUTH_SECRET is unset, so the secret is kept in the database that it protects.');
  }
}

/** Builds a server from the given settings alone, and leaves the process to the caller. */
export function createServer(
  definition: ServerDefinition,
  environment: Environment,
): Promise<Server> {
  return assembleServer(definition, environment);
}

/** With a `mailer`, that one is used whatever the settings say. */
export async function assembleServer(
  definition: ServerDefinition,
  environment: Environment,
  mailer?: Mailer,
): Promise<Server> {
  const settings = readSettings(environment);
  const db = await openDatabase(settings, definition.migrations);
  const services = await createServices(definition, settings, db, mailer).catch(async (error) => {
    await db.destroy();
    throw error;
  });
  const app = createApp(services, definition.api);

  const cleanUp = () =>
    deleteExpired(db).catch((err) => services.log.warn({ err }, 'Expired rows were not deleted.'));
  await cleanUp();
  const cleaning = setInterval(cleanUp, CLEAN_UP_EVERY_MS).unref();
  const stopPolling = startReceiptPolling(services);

  let listener: Listener | undefined;
  return {
    db,
    async listen() {
      listener = await listen(getRequestListener(app.fetch), settings);
      announce(services, listener.port);
      return listener.port;
    },
    async close() {
      clearInterval(cleaning);
      await listener?.close();
      await stopPolling();
      await db.destroy();
    },
  };
}
