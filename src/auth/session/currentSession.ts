import type { AuthAdapter } from '../AuthAdapter';
import type { Signers } from '../device/Signers';
import { wipeOtherAccounts } from './accountStorage';
import { useAuthStore } from './authStore';
import { hasUser, onReturn } from './onReturn';
import { createSessionKeeper, type SessionKeeper } from './sessionKeeper';

interface AuthConfig extends Signers {
  adapter: AuthAdapter;
}

let current: (AuthConfig & { keeper: SessionKeeper; stop(): void }) | undefined;

export function currentAuth() {
  if (current) return current;
  throw new Error('Auth is not set up. Call configureAuth({ adapter }) before the app renders.');
}

/** Connects the app to its provider and starts finding out who is signed in. Call it once. */
export function configureAuth(config: AuthConfig): void {
  const { adapter } = config;
  current?.stop();
  const keeper = createSessionKeeper(adapter, useAuthStore);
  const stops = hasUser
    ? [
        useAuthStore.subscribe(wipeOtherAccounts),
        onReturn(keeper.refresh),
        adapter.subscribe?.(keeper.follow),
      ]
    : [];
  current = { ...config, keeper, stop: () => stops.forEach((stop) => stop?.()) };
  if (hasUser) void keeper.refresh();
}

/** Asks the provider about the session again. Simultaneous calls share one request. */
export const refreshSession = (): Promise<void> => currentAuth().keeper.refresh();

export const signOutChecks = new Set<() => boolean | Promise<boolean>>();

/** Signs out, online or not, unless a `useBeforeSignOut` check says no. */
export async function signOut(): Promise<void> {
  for (const check of [...signOutChecks]) {
    if (!(await check())) return;
  }
  await currentAuth().keeper.signOut();
}

/** What a request to the app's own API must carry. `createApiFetch` adds it for you. */
export const getCredentials = () => currentAuth().adapter.getCredentials();
