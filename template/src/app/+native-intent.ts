import { isAuthReturnLink } from 'keelson/auth';

/** A provider's return link belongs to the sign-in that is waiting for it, and opens no screen. */
export const redirectSystemPath = ({ path }: { path: string }) =>
  isAuthReturnLink(path) ? null : path;
