import { randomUUID } from 'node:crypto';

import type { Database } from '../database/tables.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import { notifyOwner } from './notifyOwner.ts';

/** Someone whom a provider or a wallet has vouched for. */
export interface Identity {
  provider: string;
  /** The provider's lasting id for them. */
  subject: string;
  /** What the account screen calls the connection. */
  label: string;
  name?: string;
  /** Only an address that the provider says it has verified. */
  verifiedEmail?: string;
}

export async function findOwner(db: Database, identity: Identity): Promise<string | undefined> {
  const connection = await db
    .selectFrom('account')
    .select('userId')
    .where('providerId', '=', identity.provider)
    .where('accountId', '=', identity.subject)
    .executeTakeFirst();
  return connection?.userId;
}

/** A matching address connects a provider by itself, unless the user has taken that one away. */
export async function wasDisconnected(db: Database, userId: string, identity: Identity) {
  const removal = await db
    .selectFrom('keelsonDisconnection')
    .select('userId')
    .where('userId', '=', userId)
    .where('providerId', '=', identity.provider)
    .executeTakeFirst();
  return removal !== undefined;
}

/** Says whether it was stored, which it isn't if the identity already has an owner. */
export async function storeConnection(db: Database, userId: string, identity: Identity) {
  const { provider: providerId, subject: accountId, label } = identity;
  const now = new Date().toISOString();
  const times = { createdAt: now, updatedAt: now };
  const stored = await db
    .insertInto('account')
    .values({ id: randomUUID(), userId, providerId, accountId, label, ...times })
    .onConflict((conflict) => conflict.columns(['providerId', 'accountId']).doNothing())
    .returning('id')
    .executeTakeFirst();
  return stored !== undefined;
}

export async function connect(c: RequestContext, userId: string, identity: Identity) {
  const { db } = c.var;
  if (await storeConnection(db, userId, identity)) return notifyOwner(c, userId, 'connectionAdded');
  if ((await findOwner(db, identity)) !== userId) throw new ApiError(409, 'CONNECTION_TAKEN');
}
