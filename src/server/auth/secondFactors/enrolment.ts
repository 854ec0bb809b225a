import type { SecondFactor } from '../../../wire/signIn.ts';
import type { Database, Tables } from '../../database/tables.ts';
import type { RequestContext } from '../../http/context.ts';
import { notifyOwner } from '../notifyOwner.ts';
import { revokeTokens } from '../tokens.ts';
import { changeUser } from '../users.ts';
import { countBackupCodes, deleteBackupCodes, replaceBackupCodes } from './backupCodes.ts';

type Enrolment = Tables['keelsonSecondFactor'];

/** Backup codes stand in for another factor, so they never count alone. */
export async function enrolledFactors(db: Database, userId: string): Promise<SecondFactor[]> {
  const rows = await db
    .selectFrom('keelsonSecondFactor')
    .select('strategy')
    .where('userId', '=', userId)
    .orderBy('strategy', 'desc')
    .execute();
  const factors: SecondFactor[] = rows.map(({ strategy }) => strategy);
  if (factors.length > 0 && (await countBackupCodes(db, userId)) > 0) factors.push('backup_code');
  return factors;
}

/** Gives backup codes with the account's first second factor. `check` runs under the same lock. */
export async function enrol(
  c: RequestContext,
  enrolment: Enrolment,
  check?: (transaction: Database) => Promise<void>,
) {
  const { userId } = enrolment;
  const offersCodes = c.var.services.methods.secondFactors.includes('backup_code');
  const backupCodes = await changeUser(c.var.db, userId, async (db) => {
    await check?.(db);
    const isFirst = (await enrolledFactors(db, userId)).length === 0;
    await db
      .insertInto('keelsonSecondFactor')
      .values(enrolment)
      .onConflict((conflict) => conflict.columns(['userId', 'strategy']).doUpdateSet(enrolment))
      .execute();
    await revokeTokens(db, userId);
    return isFirst && offersCodes ? replaceBackupCodes(db, userId) : null;
  });
  await notifyOwner(c, userId, 'secondFactorAdded');
  return { backupCodes };
}

export async function unenrol(c: RequestContext, userId: string, strategy: Enrolment['strategy']) {
  const removed = await changeUser(c.var.db, userId, async (db) => {
    const { numDeletedRows } = await db
      .deleteFrom('keelsonSecondFactor')
      .where('userId', '=', userId)
      .where('strategy', '=', strategy)
      .executeTakeFirstOrThrow();
    if ((await enrolledFactors(db, userId)).length === 0) await deleteBackupCodes(db, userId);
    return numDeletedRows > 0;
  });
  if (removed) await notifyOwner(c, userId, 'secondFactorRemoved');
}
