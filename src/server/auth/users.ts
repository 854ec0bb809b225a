import type { Database, Tables } from '../database/tables.ts';
import { isPlaceholder } from './inputs.ts';
import { randomToken, revokeTokens } from './tokens.ts';

export type Identifier = 'email' | 'username' | 'phoneNumber';
export type StoredUser = Pick<Tables['user'], 'id' | 'name' | 'emailVerified' | Identifier>;

const UNIQUE_VIOLATION = '23505';
const COLUMNS = ['id', 'name', 'email', 'emailVerified', 'username', 'phoneNumber'] as const;

export const placeholderEmail = () => `${randomToken().toLowerCase()}@no-email.invalid`;

export const realEmail = ({ email }: StoredUser) => (isPlaceholder(email) ? null : email);

export function findUser(
  db: Database,
  column: Identifier | 'id',
  value: string,
): Promise<StoredUser | undefined> {
  return db.selectFrom('user').select(COLUMNS).where(column, '=', value).executeTakeFirst();
}

export async function updateUser(
  db: Database,
  userId: string,
  changes: Partial<StoredUser & { image: string | null }>,
): Promise<void> {
  await db
    .updateTable('user')
    .set({ ...changes, updatedAt: new Date().toISOString() })
    .where('id', '=', userId)
    .execute();
}

/** Runs a change in a transaction that other changes to the same user wait for. */
export async function changeUser<Result>(
  db: Database,
  userId: string,
  change: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const attempt = () =>
    db.transaction().execute(async (transaction) => {
      await updateUser(transaction, userId, {});
      return change(transaction);
    });
  try {
    return await attempt();
  } catch (error) {
    // In PostgreSQL another user can take a name between the check for it and the write. The
    // second time the check sees that, and refuses in its own words.
    if ((error as { code?: unknown }).code !== UNIQUE_VIOLATION) throw error;
    return attempt();
  }
}

const LEFT_BY_A_STRANGER = [
  'session',
  'account',
  'keelsonSignUp',
  'keelsonPasskey',
  'keelsonSecondFactor',
  'keelsonBackupCode',
] as const;

/**
 * Hands a never-verified account to whoever has just proved its address. Anyone could have opened
 * it, so every way in that it had is dropped. `restore` puts back what is known to be the owner's.
 */
export async function claimAccount(
  db: Database,
  user: StoredUser,
  restore?: (transaction: Database) => Promise<void>,
): Promise<void> {
  if (user.emailVerified) return;
  await changeUser(db, user.id, async (transaction) => {
    if ((await findUser(transaction, 'id', user.id))?.emailVerified) return;
    for (const table of LEFT_BY_A_STRANGER) {
      await transaction.deleteFrom(table).where('userId', '=', user.id).execute();
    }
    await revokeTokens(transaction, user.id);
    const blank = { name: '', username: null, phoneNumber: null };
    await updateUser(transaction, user.id, { ...blank, emailVerified: true });
    await restore?.(transaction);
  });
}
