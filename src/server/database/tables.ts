import type { Kysely } from 'kysely';

/**
 * The columns that the package reads by itself; Better Auth maps the rest. Times are ISO 8601
 * text, which sorts in time order and reads back the same from every database.
 */
export interface Tables {
  user: { id: string; email: string; name: string };
  session: { expiresAt: string };
  verification: { expiresAt: string };
  keelsonSignUp: { userId: string; passwordDigest: string; name: string; openedAccount: 0 | 1 };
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
