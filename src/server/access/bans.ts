import { ApiError } from '../http/ApiError.ts';
import type { Services } from '../services.ts';
import { assertNotLastAdmin } from './roles.ts';
import { accessTables, inTransaction, type AccessDatabase } from './tables.ts';

/** Call it only once a factor is proved: to anyone else it would show that the account exists. */
export async function assertMaySignIn({ db }: Pick<Services, 'db'>, userId: string): Promise<void> {
  const user = await accessTables(db)
    .selectFrom('user')
    .select('bannedAt')
    .where('id', '=', userId)
    .executeTakeFirst();
  if (user?.bannedAt) throw new ApiError(403, 'BANNED');
}

export function ban(db: AccessDatabase, userId: string, banReason: string): Promise<void> {
  return inTransaction(db, async (tables) => {
    await assertNotLastAdmin(tables, userId);
    const bannedAt = new Date().toISOString();
    await tables
      .updateTable('user')
      .set({ bannedAt, banReason })
      .where('id', '=', userId)
      .execute();
    await tables.deleteFrom('session').where('userId', '=', userId).execute();
  });
}

export async function unban(db: AccessDatabase, userId: string): Promise<void> {
  await db
    .updateTable('user')
    .set({ bannedAt: null, banReason: null })
    .where('id', '=', userId)
    .execute();
}
