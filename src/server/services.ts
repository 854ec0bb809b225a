import type { Logger } from 'pino';

import type { Auth } from './auth/createAuth.ts';
import type { Database } from './database/tables.ts';
import type { Translate } from './locales/translator.ts';
import type { Mailer } from './mail/Mailer.ts';
import type { Settings } from './settings/readSettings.ts';

/** What one running server's parts share. */
export interface Services {
  appName: string;
  settings: Settings;
  db: Database;
  log: Logger;
  auth: Auth;
  mailer: Mailer;
  translatorFor(acceptLanguage: string | undefined): Translate;
}
