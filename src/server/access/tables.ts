import type { Kysely } from 'kysely';

import { inTransaction as inPlainTransaction } from '../database/inTransaction.ts';
import type { Database } from '../database/tables.ts';

export interface AccessTables {
  keelsonOrganization: { id: string; name: string; plan: string | null; createdAt: string };
  keelsonMember: {
    id: string;
    organizationId: string;
    userId: string;
    role: string;
    createdAt: string;
  };
  keelsonInvitation: {
    id: string;
    organizationId: string;
    /** The member who sent it. It is void once they leave. */
    inviterId: string;
    email: string;
    role: string;
    expiresAt: string;
  };
}

interface AccountTables {
  user: {
    id: string;
    name: string;
    email: string;
    emailVerified: boolean;
    username: string | null;
    phoneNumber: string | null;
    createdAt: string;
    role: string;
    plan: string | null;
    bannedAt: string | null;
    banReason: string | null;
  };
  session: { id: string; userId: string; activeOrganizationId: string | null };
}

export type AccessDatabase = Kysely<AccessTables & AccountTables>;

/** The same connection, with the columns that access adds to `user` and `session`. */
export function accessTables(db: Database): AccessDatabase {
  return db as unknown as AccessDatabase;
}

/** As for the plain tables: joins the transaction that `db` already is, or opens one. */
export function inTransaction<Result>(
  db: Database | AccessDatabase,
  work: (db: AccessDatabase) => Promise<Result>,
): Promise<Result> {
  return inPlainTransaction(db as Database, (transaction) => work(accessTables(transaction)));
}
