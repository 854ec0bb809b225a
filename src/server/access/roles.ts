import { ApiError } from '../http/ApiError.ts';
import type { Services } from '../services.ts';
import { ADMIN, type Grants } from './rules.ts';
import { inTransaction, type AccessDatabase } from './tables.ts';

export type AccessContext = Pick<Services, 'db' | 'accessRules'>;

/** Refuses a role or a plan that the rules lack, and lists those that they have. */
export function assertKnown(field: 'role' | 'plan', grants: Grants, name: string): void {
  if (Object.hasOwn(grants, name)) return;
  throw new ApiError(400, 'VALIDATION_FAILED', {
    fields: { [field]: `server.fields.${field}` },
    values: { choices: Object.keys(grants).join(', ') },
  });
}

/** Call it in the transaction that takes the user's role, access or account away. */
export async function assertNotLastAdmin(db: AccessDatabase, userId: string): Promise<void> {
  // A write that changes nothing locks the rows in any database, so two admins can't both go.
  const admins = await db
    .updateTable('user')
    .set({ role: ADMIN })
    .where('role', '=', ADMIN)
    .where('bannedAt', 'is', null)
    .returning('id')
    .execute();
  if (admins.length === 1 && admins[0]?.id === userId) throw new ApiError(409, 'LAST_ADMIN');
}

/** Gives a user one of the rules' `userRoles`. The last admin can't be given another. */
export async function setRole(
  { db, accessRules }: AccessContext,
  userId: string,
  role: string,
): Promise<void> {
  assertKnown('role', accessRules.userRoles, role);
  await inTransaction(db, async (tables) => {
    if (role !== ADMIN) await assertNotLastAdmin(tables, userId);
    const { numUpdatedRows } = await tables
      .updateTable('user')
      .set({ role })
      .where('id', '=', userId)
      .executeTakeFirstOrThrow();
    if (!numUpdatedRows) throw new ApiError(404, 'NOT_FOUND');
  });
}
