import type { Logger } from 'pino';

import type { AuthMethods } from '../wire/signIn.ts';
import type { AccessRules } from './access/index.ts';
import type { Auth } from './auth/createAuth.ts';
import type { IdentityProvider } from './auth/providers/IdentityProvider.ts';
import type { Database } from './database/tables.ts';
import type { Translate } from './locales/translator.ts';
import type { Mailer } from './mail/Mailer.ts';
import type { Settings } from './settings/readSettings.ts';
import type { SmsSender } from './sms/senders.ts';

/** What one running server's parts share. */
export interface Services {
  appName: string;
  settings: Settings;
  db: Database;
  log: Logger;
  auth: Auth;
  accessRules: AccessRules;
  methods: AuthMethods;
  providers: IdentityProvider[];
  /** The URL schemes that open the native app. */
  schemes: string[];
  mailer: Mailer;
  sms: SmsSender | undefined;
  translatorFor(acceptLanguage: string | undefined): Translate;
}
