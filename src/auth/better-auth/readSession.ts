import { ApiError } from '../../http';
import type { Session } from '../session/Session';

interface SessionReply {
  session?: { id?: string };
  user?: { id?: string; name?: string; email?: string; image?: string | null };
}

/** Only a literal `null` means "no session". Other JSON may be a proxy's or a captive portal's. */
export function readSession(reply: unknown): Session | null {
  if (reply === null) return null;
  const { session, user } = reply as SessionReply;
  if (!session?.id || !user?.id) {
    throw new ApiError({ code: 'BAD_RESPONSE', message: 'The reply holds no session.' });
  }
  return {
    id: session.id,
    user: {
      id: user.id,
      name: user.name ?? '',
      email: user.email ?? null,
      image: user.image ?? null,
    },
  };
}
