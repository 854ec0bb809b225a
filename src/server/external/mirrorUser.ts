import type { User } from '../../wire/session.ts';
import type { Database } from '../database/tables.ts';

/** The column is required and unique. */
const placeholderFor = (id: string) => `${id}@provider.invalid`;

async function addUser(db: Database, { id, name }: User) {
  const now = new Date().toISOString();
  const times = { createdAt: now, updatedAt: now };
  const row = { id, name, email: placeholderFor(id), emailVerified: false, ...times };
  await db
    .insertInto('user')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/**
 * Keeps a row for a provider's user, for foreign keys to point at. Only the id says who someone is:
 * an address that another row holds is left there, and never leads to that row's records.
 */
export async function mirrorUser(db: Database, user: User): Promise<void> {
  const { id, name } = user;
  const users = db.selectFrom('user').select(['name', 'email']);
  const row = await users.where('id', '=', id).executeTakeFirst();
  if (!row) await addUser(db, user);

  const wanted = user.email?.toLowerCase() ?? placeholderFor(id);
  const isFree =
    wanted === row?.email || !(await users.where('email', '=', wanted).executeTakeFirst());
  const email = isFree ? wanted : (row?.email ?? placeholderFor(id));
  if (row?.name === name && row.email === email) return;
  const changes = { name, updatedAt: new Date().toISOString(), ...(isFree && { email }) };
  await db.updateTable('user').set(changes).where('id', '=', id).execute();
}
