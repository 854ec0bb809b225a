import type { Database } from '../database/tables.ts';
import type { User } from '../http/context.ts';
import { normalizeEmail } from './inputs.ts';

/** Finds an account by its address as someone might type it. */
export function findUserByEmail(db: Database, email: string): Promise<User | undefined> {
  return db
    .selectFrom('user')
    .select(['id', 'email', 'name'])
    .where('email', '=', normalizeEmail(email))
    .executeTakeFirst();
}
