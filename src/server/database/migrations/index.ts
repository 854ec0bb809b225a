import { accessMigration } from '../../access/migration.ts';
import { pushMigration } from '../../push/migration.ts';
import type { Migrations } from '../migrate.ts';
import { createAccounts } from './0001-accounts.ts';
import { createRequestRecords } from './0002-request-records.ts';
import { createSignInMethods } from './0003-sign-in-methods.ts';
import { createSecrets } from './0006-secrets.ts';

/** Released entries never change. Use only SQL that SQLite and PostgreSQL share. */
export const packageMigrations: Migrations = {
  '0001-accounts': createAccounts,
  '0002-request-records': createRequestRecords,
  '0003-sign-in-methods': createSignInMethods,
  '0004-access': accessMigration,
  '0005-push': pushMigration,
  '0006-secrets': createSecrets,
};
