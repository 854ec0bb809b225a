import type { User } from '../../wire/session.ts';

/** What an authenticator app or a password manager lists the account under. */
export function accountName({ email, username, phoneNumber, name, id }: User): string {
  return email ?? username ?? phoneNumber ?? (name || id);
}
