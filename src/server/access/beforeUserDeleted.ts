import type { Services } from '../services.ts';
import { assertNotLastOwner, lockOrganization } from './organizations/membership.ts';
import { assertNotLastAdmin } from './roles.ts';
import { inTransaction, type AccessDatabase } from './tables.ts';

async function leaveOrClose(db: AccessDatabase, organizationId: string, userId: string) {
  await lockOrganization(db, organizationId);
  const members = db.selectFrom('keelsonMember').where('organizationId', '=', organizationId);
  const other = await members.select('id').where('userId', '!=', userId).limit(1).execute();
  if (other.length > 0) await assertNotLastOwner(db, organizationId, userId);
  else await db.deleteFrom('keelsonOrganization').where('id', '=', organizationId).execute();
}

/**
 * Refuses, with nothing changed, if the user is the last admin or the last owner of an
 * organisation that has other members. Otherwise it deletes the organisations they are alone in
 * and gives up their roles, so that two people deleting at once can't each count on the other.
 */
export function beforeUserDeleted({ db }: Pick<Services, 'db'>, userId: string): Promise<void> {
  return inTransaction(db, async (tables) => {
    await assertNotLastAdmin(tables, userId);
    const memberships = await tables
      .selectFrom('keelsonMember')
      .select('organizationId')
      .where('userId', '=', userId)
      .orderBy('organizationId')
      .execute();
    for (const { organizationId } of memberships) {
      await leaveOrClose(tables, organizationId, userId);
    }
    await tables.deleteFrom('keelsonMember').where('userId', '=', userId).execute();
    await tables.updateTable('user').set({ role: 'user' }).where('id', '=', userId).execute();
  });
}
