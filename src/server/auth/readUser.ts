import type { RequestContext, User } from '../http/context.ts';
import { callerHeaders } from './bridge.ts';
import type { Auth } from './createAuth.ts';

export async function readUser(auth: Auth, c: RequestContext): Promise<User | null> {
  // Only get-session extends a session, because only its reply carries the renewed cookie.
  const query = { disableRefresh: true };
  const session = await auth.api.getSession({ headers: callerHeaders(c), query });
  if (!session) return null;
  const { id, email, name } = session.user;
  return { id, email, name };
}
