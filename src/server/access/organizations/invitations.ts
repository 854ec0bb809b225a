import { ApiError } from '../../http/ApiError.ts';
import type { Caller } from '../readCaller.ts';
import type { AccessDatabase } from '../tables.ts';
import { activate, addMember, assertNotAbove, type Acting } from './membership.ts';

export function openInvitations(db: AccessDatabase) {
  return db
    .selectFrom('keelsonInvitation as invitation')
    .where('invitation.expiresAt', '>', new Date().toISOString());
}

/** An invitation's id is no secret: only a verified address gives the right to answer it. */
export function invitationsTo(db: AccessDatabase, userId: string) {
  const verifiedEmail = db
    .selectFrom('user')
    .select('user.email')
    .where('user.id', '=', userId)
    .where('user.emailVerified', '=', true);
  return openInvitations(db).where('invitation.email', 'in', verifiedEmail);
}

/** Deletes the invitation and gives it, so that it can be answered only once. */
export async function takeInvitation(db: AccessDatabase, userId: string, id: string) {
  const invitation = await db
    .deleteFrom('keelsonInvitation')
    .where('id', '=', id)
    .where('id', 'in', invitationsTo(db, userId).select('invitation.id'))
    .returning(['organizationId', 'role'])
    .executeTakeFirst();
  if (!invitation) throw new ApiError(404, 'INVITATION_NOT_FOUND');
  return invitation;
}

export async function acceptInvitation(db: AccessDatabase, { user, session }: Caller, id: string) {
  const { organizationId, role } = await takeInvitation(db, user.id, id);
  await addMember(db, { organizationId, userId: user.id, role });
  await activate(db, session.id, organizationId);
}

export async function cancelInvitation(acting: Acting, id: string): Promise<void> {
  const { db, self } = acting;
  const invitation = await openInvitations(db)
    .select('role')
    .where('id', '=', id)
    .where('organizationId', '=', self.organizationId)
    .executeTakeFirst();
  if (!invitation) throw new ApiError(404, 'INVITATION_NOT_FOUND');
  assertNotAbove(acting, invitation.role);
  await db.deleteFrom('keelsonInvitation').where('id', '=', id).execute();
}
