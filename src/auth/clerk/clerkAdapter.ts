import type { AuthAdapter, Credentials } from '../AuthAdapter';
import { accountApi } from './account/accountApi';
import { organizationApi } from './account/organizationApi';
import { beginSignUp } from './beginSignUp';
import { createProvider } from './createProvider';
import { withApiErrors } from './errors';
import { createLoader } from './loader';
import { problemWith } from './publishableKey';
import { createClerkSessions } from './session/clerkSessions';
import { beginSignIn } from './signIn/beginSignIn';
import { toMethods } from './toMethods';

interface ClerkOptions {
  /** `process.env.EXPO_PUBLIC_CLERK_PUBLISHABLE_KEY`. Without a valid one, the launch says so. */
  publishableKey: string | undefined;
  /** Set it when the instance has organisations turned on, to have the screens show them. */
  organizations?: boolean;
}

/** The adapter for Clerk. It needs `AuthProvider` around the app. */
export function clerkAdapter(options: ClerkOptions): AuthAdapter {
  const publishableKey = options.publishableKey?.trim() ?? '';
  const isSetUp = problemWith(publishableKey) === undefined;
  const loader = createLoader(publishableKey);
  const sessions = createClerkSessions(loader);

  return {
    ...withApiErrors({
      // With no idea to go by, a launch waits for `fetchSession`, which names the setting.
      recallSession: async () => (isSetUp ? sessions.recall() : undefined),
      fetchSession: sessions.sync,
      signOut: sessions.signOut,
      getToken: sessions.getToken,
      async getCredentials(): Promise<Credentials> {
        const token = await sessions.getToken();
        return { headers: token ? { Authorization: `Bearer ${token}` } : {}, credentials: 'omit' };
      },
      getMethods: async () =>
        toMethods((await sessions.connect()).__internal_environment.userSettings),
    }),
    Provider: isSetUp ? createProvider(publishableKey, loader) : undefined,
    subscribe: sessions.subscribe,
    beginSignIn: () => beginSignIn(sessions),
    beginSignUp: () => beginSignUp(sessions),
    account: accountApi(sessions),
    organizations: options.organizations ? organizationApi(sessions) : undefined,
  };
}
