import { randomUUID } from 'node:crypto';

import { ApiError } from '../../http/ApiError.ts';
import { nextTimestamp } from '../../lists/nextTimestamp.ts';
import { anyCaller, type Scope } from '../requireAccess.ts';
import { grantsOf, isAboveMember, OWNER, type AccessRules } from '../rules.ts';
import { inTransaction, type AccessDatabase, type AccessTables } from '../tables.ts';

export type Member = AccessTables['keelsonMember'];

/** The caller as a member of their active organisation, which is locked meanwhile. */
export interface Acting {
  db: AccessDatabase;
  rules: AccessRules;
  self: Member;
}

/** A write that changes nothing makes other changes to the organisation wait, in any database. */
export async function lockOrganization(db: AccessDatabase, id: string): Promise<void> {
  await db
    .updateTable('keelsonOrganization')
    .set((row) => ({ name: row.ref('name') }))
    .where('id', '=', id)
    .execute();
}

export function findMember(db: AccessDatabase, organizationId: string, userId: string) {
  return db
    .selectFrom('keelsonMember')
    .selectAll()
    .where('organizationId', '=', organizationId)
    .where('userId', '=', userId)
    .executeTakeFirst();
}

export async function addMember(db: AccessDatabase, member: Omit<Member, 'id' | 'createdAt'>) {
  await db
    .insertInto('keelsonMember')
    .values({ ...member, id: randomUUID(), createdAt: nextTimestamp() })
    .onConflict((conflict) => conflict.columns(['organizationId', 'userId']).doNothing())
    .execute();
}

export async function activate(db: AccessDatabase, sessionId: string, id: string | null) {
  await db
    .updateTable('session')
    .set({ activeOrganizationId: id })
    .where('id', '=', sessionId)
    .execute();
}

export async function activeOrganization(c: Scope) {
  const { user, organization } = await anyCaller(c);
  if (!organization) throw new ApiError(409, 'NO_ACTIVE_ORGANIZATION');
  return { user, organization };
}

/** Reads the caller's role again under the lock, since another request may just have taken it. */
export async function actAsMember<Result>(
  c: Scope,
  permission: string | null,
  work: (acting: Acting) => Promise<Result>,
): Promise<Result> {
  const { user, organization } = await activeOrganization(c);
  const rules = c.var.services.accessRules;
  return inTransaction(c.var.db, async (db) => {
    await lockOrganization(db, organization.id);
    const self = await findMember(db, organization.id, user.id);
    if (!self) throw new ApiError(409, 'NO_ACTIVE_ORGANIZATION');
    if (permission && !grantsOf(rules.organizationRoles, self.role).includes(permission)) {
      throw new ApiError(403, 'FORBIDDEN');
    }
    return work({ db, rules, self });
  });
}

export function assertNotAbove({ rules, self }: Acting, role: string): void {
  if (isAboveMember(rules, role, self.role)) throw new ApiError(403, 'ROLE_ABOVE_OWN');
}

export async function assertNotLastOwner(db: AccessDatabase, id: string, userId: string) {
  const [first, second] = await db
    .selectFrom('keelsonMember as member')
    .innerJoin('keelsonOrganization as organization', 'organization.id', 'member.organizationId')
    .select(['member.userId', 'organization.name'])
    .where('member.organizationId', '=', id)
    .where('member.role', '=', OWNER)
    .limit(2)
    .execute();
  if (second || first?.userId !== userId) return;
  throw new ApiError(409, 'LAST_OWNER', { values: { organization: first.name } });
}
