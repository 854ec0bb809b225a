import type { Kysely } from 'kysely';

import type { AccessTables } from '../access/index.ts';
import type { PushTables } from '../push/index.ts';

/**
 * The columns that the package reads by itself; Better Auth maps the rest. Times are ISO 8601
 * text, which sorts in time order and reads back the same from every database.
 */
export interface Tables extends AccessTables, PushTables {
  user: {
    id: string;
    email: string;
    emailVerified: boolean;
    name: string;
    image: string | null;
    username: string | null;
    phoneNumber: string | null;
    updatedAt: string;
  };
  session: {
    id: string;
    userId: string;
    userAgent: string | null;
    ipAddress: string | null;
    activeOrganizationId: string | null;
    updatedAt: string;
    expiresAt: string;
  };
  account: {
    id: string;
    userId: string;
    providerId: string;
    accountId: string;
    password: string | null;
    label: string | null;
    createdAt: string;
    updatedAt: string;
  };
  verification: { expiresAt: string };
  keelsonSignUp: { userId: string; passwordDigest: string; name: string; openedAccount: 0 | 1 };
  keelsonToken: { key: string; userId: string | null; content: string; expiresAt: string };
  keelsonDisconnection: { userId: string; providerId: string };
  keelsonCode: {
    key: string;
    userId: string | null;
    digest: string;
    guesses: number;
    expiresAt: string;
  };
  keelsonSecondFactor: {
    userId: string;
    strategy: 'totp' | 'phone_code';
    secret: string | null;
    /** The latest TOTP time step that was used. */
    lastStep: number;
  };
  keelsonBackupCode: { userId: string; digest: string };
  keelsonPasskey: {
    /** The credential's own id. */
    id: string;
    userId: string;
    name: string;
    publicKey: string;
    counter: number;
    createdAt: string;
  };
  keelsonPicture: { userId: string; id: string; mediaType: string; base64: string };
  keelsonSecret: { name: string; value: string };
  keelsonRateLimit: { key: string; count: number; expiresAt: string };
  keelsonIdempotencyKey: {
    userId: string;
    key: string;
    fingerprint: string;
    reply: string | null;
    expiresAt: string;
  };
}

/** A connection or an open transaction. Add a feature's tables with `db.$extendTables<…>()`. */
export type Database = Kysely<Tables>;

export function secondsFromNow(seconds: number): string {
  return new Date(Date.now() + seconds * 1000).toISOString();
}
