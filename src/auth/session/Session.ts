import type { Access, Organization, SessionTask, User } from '../../wire';

export interface Session {
  id: string;
  user: User;
  access: Access;
  /** The active organisation. */
  organization: Organization | null;
  /** What the session owes. Until that is done, its status is `pending`. */
  task: SessionTask | null;
}
