import { betterAuth, type BetterAuthOptions } from 'better-auth';
import { bearer } from 'better-auth/plugins/bearer';
import type { Logger } from 'pino';

import { accessPlugins, defaultAccessRules, type AccessRules } from '../access/index.ts';
import type { Database } from '../database/tables.ts';
import type { Settings } from '../settings/readSettings.ts';
import { authDatabase } from './authDatabase.ts';
import { PASSWORD_LENGTH } from './inputs.ts';
import { sessionGate } from './sessionGate.ts';

const DAY = 24 * 60 * 60;

interface Dependencies {
  appName: string;
  settings: Settings;
  secret: string;
  db: Database;
  log: Logger;
  accessRules?: AccessRules;
}

export function authOptions(dependencies: Dependencies) {
  const { appName, settings, secret, db, log, accessRules = defaultAccessRules } = dependencies;
  return {
    appName,
    secret,
    baseURL: settings.publicUrl ?? 'http://localhost',
    database: authDatabase(db, settings),
    emailAndPassword: {
      enabled: true,
      requireEmailVerification: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    // A cached session would keep working after it was revoked.
    session: { expiresIn: 30 * DAY, updateAge: DAY, cookieCache: { enabled: false } },
    plugins: [bearer({ requireSignature: true }), sessionGate(), ...accessPlugins(accessRules)],
    // The routes count attempts themselves (limits.ts). Better Auth's count is by address alone
    // and resets only after a quiet spell, which a busy office never has.
    rateLimit: { enabled: false },
    advanced: {
      useSecureCookies: settings.https,
      // Left unset, the check turns itself off when NODE_ENV is "test".
      disableOriginCheck: false,
    },
    telemetry: { enabled: false },
    onAPIError: { throw: true },
    logger: {
      level: 'error',
      log(_level, message, ...details) {
        log.error({ err: details.find((detail) => detail instanceof Error) }, String(message));
      },
    },
  } satisfies BetterAuthOptions;
}

export function createAuth(dependencies: Dependencies) {
  return betterAuth(authOptions(dependencies));
}

export type Auth = ReturnType<typeof createAuth>;
