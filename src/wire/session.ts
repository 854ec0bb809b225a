import type { Access } from './access.ts';

export interface User {
  id: string;
  /** Empty until the user gives one. */
  name: string;
  /** `null` for an account that has only a phone or a wallet. */
  email: string | null;
  image: string | null;
  username: string | null;
  phoneNumber: string | null;
}

export interface Organization {
  id: string;
  name: string;
  /** The user's role in it, without the `org:` prefix. */
  role: string;
}

/** A step that a session owes before it counts as signed in. */
export type SessionTask = 'choose_organization' | 'reset_password' | 'setup_mfa' | 'other';

/** The reply of `GET /api/auth/get-session`, when it is not `null`. */
export interface SessionReply {
  session: { id: string };
  user: User;
  access: Access;
  organization: Organization | null;
  task: SessionTask | null;
}
