import { useGlobalSearchParams, useRouter, useUnstableGlobalHref, type Href } from 'expo-router';
import { useEffect, useState } from 'react';
import { Linking, Platform } from 'react-native';

import { isAuthReturnLink } from '../device/returnLink';
import { useAuthStore } from '../session/authStore';
import { fromNextParam, toNextParam } from './nextParam';
import { wantedLink } from './openLink';
import { pathInApp, pathOfAppLink } from './pathInApp';

/** The link on show until the user became signed out, unless they left it by signing out. */
function useInterruptedLink(isSignedOut: boolean) {
  const href = useUnstableGlobalHref();
  const leftOnPurpose = useAuthStore((state) => state.endedBy === 'user');
  // The router takes several renders to redirect, and passes through other addresses meanwhile.
  const [held, setHeld] = useState(isSignedOut ? href : undefined);
  if (isSignedOut !== (held !== undefined)) setHeld(isSignedOut ? href : undefined);

  const link = held ?? href;
  return leftOnPurpose || link === '/' ? undefined : pathInApp(link);
}

/** Once the user is signed in, goes to the link that they asked for while signed out. */
function useReturnAfterSignIn(isSignedIn: boolean) {
  const router = useRouter();
  const { next } = useGlobalSearchParams();

  useEffect(() => {
    if (!isSignedIn && next !== undefined) wantedLink.path = fromNextParam(next);
  }, [isSignedIn, next]);

  useEffect(() => {
    if (isSignedIn) {
      if (wantedLink.path) router.replace(wantedLink.path as Href, { withAnchor: true });
      wantedLink.path = undefined;
    } else if (Platform.OS !== 'web') {
      const links = Linking.addEventListener('url', ({ url }) => {
        const path = pathOfAppLink(url);
        if (path !== '/' && !isAuthReturnLink(url)) wantedLink.path = path;
      });
      return () => links.remove();
    }
  }, [isSignedIn, router]);
}

/**
 * Gives the root layout the props for its `Stack.Protected` groups. A protected link opened while
 * signed out travels to `signInRoute` as `?next=`, and is opened after sign-in.
 */
export function useSessionGuard({ signInRoute = 'sign-in' }: { signInRoute?: string } = {}) {
  const status = useAuthStore((state) => state.status);
  const isSignedIn = status === 'signedIn';
  const next = useInterruptedLink(status !== 'loading' && !isSignedIn);
  useReturnAfterSignIn(isSignedIn);

  return {
    /** False until the session is known. Keep the splash up and the navigator out until then. */
    isReady: status !== 'loading',
    signedIn: {
      guard: isSignedIn,
      redirectTo: { name: signInRoute, params: next ? { next: toNextParam(next) } : {} },
    },
    signedOut: { guard: !isSignedIn },
  };
}
