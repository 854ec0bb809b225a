import { ApiError } from '../http/ApiError.ts';
import { assertKnown, type AccessContext } from './roles.ts';
import { accessTables } from './tables.ts';

/** Puts a user or an organisation on one of the rules' `plans`. */
export async function setPlan(
  { db, accessRules }: AccessContext,
  holder: { userId: string } | { organizationId: string },
  plan: string,
): Promise<void> {
  assertKnown('plan', accessRules.plans, plan);
  const isUser = 'userId' in holder;
  const { numUpdatedRows } = await accessTables(db)
    .updateTable(isUser ? 'user' : 'keelsonOrganization')
    .set({ plan })
    .where('id', '=', isUser ? holder.userId : holder.organizationId)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new ApiError(404, 'NOT_FOUND');
}
