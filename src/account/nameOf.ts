import type { User } from 'keelson/auth';

/** What the user can sign in with, when they have any such thing. */
export const identifierOf = (user: User) =>
  user.email ?? user.username ?? user.phoneNumber ?? undefined;

export const nameOf = (user: User) => user.name || identifierOf(user);
