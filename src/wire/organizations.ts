import type { Route } from './Route.ts';
import type { Organization } from './session.ts';

/** The reply of `GET /api/auth/organization/mine`. */
export interface Memberships {
  organizations: Organization[];
  /** Open invitations to the user's verified address. */
  invitations: { id: string; organizationName: string; role: string }[];
}

/** The reply of `GET /api/auth/organization/members`, for the active organisation. */
export interface Members {
  members: { id: string; userId: string; name: string; email: string | null; role: string }[];
  /** Empty unless the user has `org:members:manage`. */
  invitations: { id: string; email: string; role: string }[];
  /** The roles that the user may give. */
  roles: string[];
}

/** The `POST` routes under `/api/auth` for organisations. Most act on the active one. */
export interface OrganizationRoutes {
  /** Creating an organisation, or accepting its invitation, makes it the active one. */
  '/organization/create': Route<{ name: string }, Organization>;
  '/organization/set-active': Route<{ organizationId: string | null }>;
  '/organization/accept-invitation': Route<{ invitationId: string }>;
  '/organization/reject-invitation': Route<{ invitationId: string }>;
  '/organization/invite-member': Route<{ email: string; role: string }>;
  '/organization/cancel-invitation': Route<{ invitationId: string }>;
  '/organization/update-member-role': Route<{ memberId: string; role: string }>;
  '/organization/remove-member': Route<{ memberId: string }>;
  '/organization/leave': Route<object>;
  '/organization/delete': Route<object>;
}
