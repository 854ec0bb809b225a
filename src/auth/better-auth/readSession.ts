import { ApiError } from '../../http';
import type { SessionReply } from '../../wire';
import type { Session } from '../session/Session';

/** Only a literal `null` means "no session". Other JSON may be a proxy's or a captive portal's. */
export function readSession(reply: unknown, origin: string): Session | null {
  if (reply === null) return null;
  const {
    session,
    user,
    access,
    organization = null,
    task = null,
  } = reply as Partial<SessionReply>;
  if (!session?.id || !user?.id || !access) {
    throw new ApiError({ code: 'BAD_RESPONSE', message: 'The reply holds no session.' });
  }
  const { id, name, email, username, phoneNumber } = user;
  const image = user.image ? new URL(user.image, origin).href : null;
  return {
    id: session.id,
    user: { id, name, email, image, username, phoneNumber },
    access,
    organization,
    task,
  };
}
