import { ApiError } from '../../http/ApiError.ts';
import { assertKnown } from '../roles.ts';
import { grantsOf, isAboveMember, MANAGE_MEMBERS, OWNER, type AccessRules } from '../rules.ts';
import { assertNotAbove, assertNotLastOwner, type Acting, type Member } from './membership.ts';

export function rolesGivenBy(rules: AccessRules, own: string): string[] {
  if (!grantsOf(rules.organizationRoles, own).includes(MANAGE_MEMBERS)) return [];
  return Object.keys(rules.organizationRoles).filter((role) => !isAboveMember(rules, role, own));
}

/** A member of another organisation gets the same answer as one that doesn't exist. */
async function findManaged(acting: Acting, memberId: string): Promise<Member> {
  const member = await acting.db
    .selectFrom('keelsonMember')
    .selectAll()
    .where('id', '=', memberId)
    .where('organizationId', '=', acting.self.organizationId)
    .executeTakeFirst();
  if (!member) throw new ApiError(404, 'NOT_FOUND');
  assertNotAbove(acting, member.role);
  return member;
}

export async function changeRole(acting: Acting, memberId: string, role: string): Promise<void> {
  const { db, rules } = acting;
  assertKnown('role', rules.organizationRoles, role);
  assertNotAbove(acting, role);
  const member = await findManaged(acting, memberId);
  if (role !== OWNER) await assertNotLastOwner(db, member.organizationId, member.userId);
  await db.updateTable('keelsonMember').set({ role }).where('id', '=', member.id).execute();

  // An invitation sent earlier would be a way back to the role that they have just lost.
  const stillGiven = rolesGivenBy(rules, role);
  await db
    .deleteFrom('keelsonInvitation')
    .where('inviterId', '=', member.id)
    .$if(stillGiven.length > 0, (query) => query.where('role', 'not in', stillGiven))
    .execute();
}

export async function removeMember(acting: Acting, memberId: string): Promise<void> {
  const { db } = acting;
  const { id, organizationId, userId } = await findManaged(acting, memberId);
  await assertNotLastOwner(db, organizationId, userId);
  await db.deleteFrom('keelsonMember').where('id', '=', id).execute();
}
