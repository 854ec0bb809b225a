import type { Members, Memberships } from '../../../wire/organizations.ts';
import type { Organization, User } from '../../../wire/session.ts';
import type { AccessRules } from '../rules.ts';
import { shownEmail } from '../shownEmail.ts';
import type { AccessDatabase } from '../tables.ts';
import { invitationsTo, openInvitations } from './invitations.ts';
import { rolesGivenBy } from './members.ts';

export async function listMemberships(db: AccessDatabase, user: User): Promise<Memberships> {
  const organizations = await db
    .selectFrom('keelsonMember as member')
    .innerJoin('keelsonOrganization as organization', 'organization.id', 'member.organizationId')
    .select(['organization.id', 'organization.name', 'member.role'])
    .where('member.userId', '=', user.id)
    .orderBy('member.createdAt')
    .execute();
  const invitations = await invitationsTo(db, user.id)
    .innerJoin('keelsonOrganization as organization', 'organization.id', 'organizationId')
    .select(['invitation.id', 'organization.name as organizationName', 'invitation.role'])
    .orderBy('invitation.expiresAt')
    .execute();
  return { organizations, invitations };
}

export async function listMembers(
  db: AccessDatabase,
  rules: AccessRules,
  organization: Organization,
): Promise<Members> {
  const rows = await db
    .selectFrom('keelsonMember as member')
    .innerJoin('user', 'user.id', 'member.userId')
    .select(['member.id', 'member.userId', 'user.name', 'user.email', 'member.role'])
    .where('member.organizationId', '=', organization.id)
    .orderBy('member.createdAt')
    .execute();
  const members = rows.map((row) => ({ ...row, email: shownEmail(row.email) }));

  const roles = rolesGivenBy(rules, organization.role);
  if (roles.length === 0) return { members, invitations: [], roles };

  const invitations = await openInvitations(db)
    .select(['id', 'email', 'role'])
    .where('organizationId', '=', organization.id)
    .orderBy('expiresAt')
    .execute();
  return { members, invitations, roles };
}
