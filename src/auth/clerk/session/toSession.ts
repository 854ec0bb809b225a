import type { OrganizationMembershipResource, SignedInSessionResource } from '@clerk/expo/types';

import type { Organization, SessionTask } from '../../../wire';
import type { Session } from '../../session/Session';
import { toAccess } from './toAccess';

const TASKS: Partial<Record<string, SessionTask>> = {
  'choose-organization': 'choose_organization',
  'reset-password': 'reset_password',
  'setup-mfa': 'setup_mfa',
};

export const roleName = (key: string) => key.replace(/^org:/, '');

export const toOrganization = (membership: OrganizationMembershipResource): Organization => ({
  id: membership.organization.id,
  name: membership.organization.name,
  role: roleName(membership.role),
});

export const activeMembership = ({ user, lastActiveOrganizationId }: SignedInSessionResource) =>
  user.organizationMemberships.find((each) => each.organization.id === lastActiveOrganizationId);

export function toSession(session: SignedInSessionResource): Session {
  const { user } = session;
  const membership = activeMembership(session);
  return {
    id: session.id,
    user: {
      id: user.id,
      name: user.fullName ?? '',
      email: user.primaryEmailAddress?.emailAddress ?? null,
      // Without a picture, `imageUrl` is one that Clerk has drawn.
      image: user.hasImage ? user.imageUrl : null,
      username: user.username ?? null,
      phoneNumber: user.primaryPhoneNumber?.phoneNumber ?? null,
    },
    access: toAccess(session.lastActiveToken?.jwt?.claims ?? {}, membership),
    organization: membership ? toOrganization(membership) : null,
    task: session.status === 'pending' ? (TASKS[session.currentTask?.key] ?? 'other') : null,
  };
}
