import { useMemo } from 'react';

import { ApiError } from '../../http';
import { currentSigners } from '../device/currentSigners';
import { systemBrowser } from '../device/systemBrowser';
import { useAuthStore } from '../session/authStore';
import { currentAuth } from '../session/currentSession';
import { countedSession, type PendingOption } from './conditions';

type Action = (...args: unknown[]) => Promise<unknown>;

function followingSession(name: string, action: Action): Action {
  const changesSession = !/^(get|start)/.test(name);
  return async (...args) => {
    const { keeper } = currentAuth();
    const result = await action(...args).catch((error: unknown) => {
      if (error instanceof ApiError && error.status === 401) void keeper.refresh();
      throw error;
    });
    if (changesSession) await keeper.reload();
    return result;
  };
}

/** Has a change resolve only once the session shows it, and a refused session noticed at once. */
function reloadingAfter<Api extends object>(api: Api | undefined): Api | undefined {
  if (!api) return undefined;
  const actions = Object.entries(api) as [string, Action | undefined][];
  return Object.fromEntries(
    actions.map(([name, action]) => [name, action && followingSession(name, action)]),
  ) as Api;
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
