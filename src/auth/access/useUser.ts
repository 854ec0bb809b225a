import { useMemo } from 'react';

import { currentSigners } from '../device/currentSigners';
import { systemBrowser } from '../device/systemBrowser';
import { useAuthStore } from '../session/authStore';
import { currentAuth } from '../session/currentSession';
import { countedSession, type PendingOption } from './conditions';

/** Has each action that changes something resolve only once the session shows the change. */
function reloadingAfter<Api extends object>(api: Api | undefined): Api | undefined {
  if (!api) return undefined;
  const actions = Object.entries(api) as [string, (...args: unknown[]) => Promise<unknown>][];
  const reloading = actions.map(([name, action]) => {
    if (/^(get|start)/.test(name)) return [name, action];
    return [
      name,
      async (...args: unknown[]) => {
        const result = await action(...args);
        await currentAuth().keeper.reload();
        return result;
      },
    ];
  });
  return Object.fromEntries(reloading) as Api;
}

function currentAccount() {
  const account = reloadingAfter(currentAuth().adapter.account);
  if (!account) return undefined;
  const { connectWallet, finishConnecting } = account;
  const { wallet } = currentSigners();
  return {
    ...account,
    connectWallet: connectWallet && wallet && (() => connectWallet(wallet)),
    /** Present only on a page that has just come back from connecting a provider. */
    finishConnecting: systemBrowser.hasReturn('connect') ? finishConnecting : undefined,
    /** True on a page that has just come back from signing in again at a provider. */
    isReauthenticating: systemBrowser.hasReturn('signIn'),
  };
}

/** The signed-in user, and in `account` the changes that the provider lets them make. */
export function useUser(options?: PendingOption) {
  const isLoaded = useAuthStore((state) => state.status !== 'loading');
  const user = useAuthStore((state) => countedSession(state, options)?.user ?? null);
  const account = useMemo(() => currentAccount(), []);
  return { isLoaded, isSignedIn: user !== null, user, account };
}

/** The active organisation. `organizations` is missing when the provider has none. */
export function useOrganization() {
  const organization = useAuthStore((state) => state.session?.organization ?? null);
  const organizations = useMemo(() => reloadingAfter(currentAuth().adapter.organizations), []);
  return { organization, organizations };
}
