import { randomBytes } from 'node:crypto';

import type { Database } from './tables.ts';

/** Stands in for AUTH_SECRET on PostgreSQL. The first offer is kept, and every replica gets it. */
export async function sharedSecret(
  db: Database,
  offer = randomBytes(32).toString('base64url'),
): Promise<string> {
  const { value } = await db
    .insertInto('keelsonSecret')
    .values({ name: 'auth', value: offer })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ name: 'auth' }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}
