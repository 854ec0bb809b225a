import type { Credentials } from '../AuthAdapter';
import type { Session } from '../session/Session';

/** Where a platform keeps its proof of a session, and the sign-outs that it still owes. */
export interface SessionVault {
  recall(): Promise<Session | null | undefined>;
  /** False when there is certainly nothing to ask the server about. */
  mayHaveSession(): Promise<boolean>;
  credentials(): Promise<Credentials>;
  /** Takes the new token from a reply that carries one. */
  receive(response: Response): Promise<void>;
  /** Records the server's answer to a request that was sent with `sent`, unless it is outdated. */
  remember(session: Session | null, sent: Credentials): Promise<void>;
  /** Signs out here, and notes that the server has yet to hear of it. */
  forget(): Promise<void>;
  /** Calls `revoke` for each sign-out still owed, and stops at the first that rejects. */
  settle(revoke: (credentials: Credentials) => Promise<void>): Promise<void>;
  subscribe?(onChange: () => void): () => void;
}
