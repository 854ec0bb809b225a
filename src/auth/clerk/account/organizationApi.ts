import type { ClerkPaginatedResponse } from '@clerk/expo/types';

import type { OrganizationApi } from '../../AccountApi';
import { withApiErrors } from '../errors';
import { stayHere, type ClerkSessions } from '../session/clerkSessions';
import { activeMembership, roleName, toOrganization } from '../session/toSession';
import { found } from './found';

type Page = { initialPage: number; pageSize: number };

async function everyPage<T>(get: (page: Page) => Promise<ClerkPaginatedResponse<T>>) {
  const items: T[] = [];
  for (let initialPage = 1; ; initialPage += 1) {
    const { data, total_count } = await get({ initialPage, pageSize: 100 });
    items.push(...data);
    if (data.length === 0 || items.length >= total_count) return items;
  }
}

const roleKey = (role: string) => `org:${roleName(role)}`;

/** A member's id is their user's, which is what Clerk's methods take. */
export function organizationApi(sessions: ClerkSessions): OrganizationApi {
  const user = async () => (await sessions.current()).user;
  const membership = async () => found(activeMembership(await sessions.current()));
  const active = async () => (await membership()).organization;

  const received = () =>
    everyPage(async (page) =>
      (await user()).getOrganizationInvitations({ ...page, status: 'pending' }),
    );
  const sent = () =>
    everyPage(async (page) => (await active()).getInvitations({ ...page, status: ['pending'] }));

  async function setActive(organization: string | null) {
    await (await sessions.connect()).setActive({ organization, navigate: stayHere });
  }

  return withApiErrors<OrganizationApi>({
    setActive,
    async getMemberships() {
      const [memberships, invitations] = await Promise.all([
        everyPage(async (page) => (await user()).getOrganizationMemberships(page)),
        received(),
      ]);
      return {
        organizations: memberships.map(toOrganization),
        invitations: invitations.map(({ id, publicOrganizationData, role }) => ({
          id,
          organizationName: publicOrganizationData.name,
          role: roleName(role),
        })),
      };
    },
    async getMembers() {
      const own = await membership();
      const { organization, permissions } = own;
      const canRead = permissions.includes('org:sys_memberships:read');
      const canManage = permissions.includes('org:sys_memberships:manage');
      const [members, invitations, roles] = await Promise.all([
        canRead ? everyPage((page) => organization.getMemberships(page)) : [],
        canManage ? sent() : [],
        canManage ? everyPage((page) => organization.getRoles(page)) : [],
      ]);
      return {
        members: members.map(({ id, role, publicUserData: person }) => ({
          id: person?.userId ?? id,
          userId: person?.userId ?? '',
          name: [person?.firstName, person?.lastName].join(' ').trim(),
          email: person?.identifier.includes('@') ? person.identifier : null,
          role: roleName(role),
        })),
        invitations: invitations.map(({ id, emailAddress, role }) => ({
          id,
          email: emailAddress,
          role: roleName(role),
        })),
        roles: roles.map(({ key }) => roleName(key)),
      };
    },
    async create(name) {
      const { id } = await (await sessions.connect()).createOrganization({ name });
      await setActive(id);
    },
    async acceptInvitation(id) {
      const invitation = found((await received()).find((each) => each.id === id));
      await invitation.accept();
      await setActive(invitation.publicOrganizationData.id);
    },
    async invite(email, role) {
      await (await active()).inviteMember({ emailAddress: email.trim(), role: roleKey(role) });
    },
    async cancelInvitation(id) {
      await found((await sent()).find((each) => each.id === id)).revoke();
    },
    async setRole(userId, role) {
      await (await active()).updateMember({ userId, role: roleKey(role) });
    },
    async removeMember(userId) {
      await (await active()).removeMember(userId);
    },
    async leave() {
      await (await user()).leaveOrganization((await active()).id);
    },
    delete: async () => (await active()).destroy(),
  });
}
