import { router, type Href } from 'expo-router';

import { useAuthStore } from '../session/authStore';
import { pathInApp } from './pathInApp';

/** The link to open once the user is signed in. `useSessionGuard` takes it from here. */
export const wantedLink: { path?: string } = {};

/**
 * Opens a link that came from outside, such as a notification's: now when the user is signed in,
 * else after they have. Anything but a path inside the app is ignored.
 */
export function openLink(link: unknown): void {
  const path = pathInApp(link);
  if (!path) return;
  if (useAuthStore.getState().status === 'signedIn')
    router.navigate(path as Href, { withAnchor: true });
  else wantedLink.path = path;
}
