import { getClerkInstance } from '@clerk/expo';
import type { EnvironmentResource, LoadedClerk } from '@clerk/expo/types';

import { ApiError } from '../../http';
import { badResponse, unreachable } from './errors';
import { inTime } from './inTime';
import { checkKey } from './publishableKey';

type OnResponse = (request: { path?: string }, response?: Response & { payload: unknown }) => void;

/** The instance, with the two members that Clerk's own Expo package uses and its types leave out. */
export type Clerk = LoadedClerk & {
  __internal_environment: EnvironmentResource;
  __internal_onAfterResponse(callback: OnResponse): void;
};

/** What Clerk's provider holds from its first render, before there is an instance. */
type Shell = Pick<LoadedClerk, 'loaded' | 'status' | 'on' | 'off'> & {
  getEntryChunks?(): Promise<void>;
};

/** Clerk takes any JSON for a resource, so a proxy's `{}` would read as a client with no session. */
const refuseForeignReplies: OnResponse = ({ path }, response) => {
  if (!response?.ok || response.status === 204 || Array.isArray(response.payload)) return;
  const keys = Object.keys(response.payload ?? {});
  if (path === '/client' ? !keys.includes('response') : keys.length === 0) throw badResponse();
};

/** Hands the instance that Clerk's provider loads to code outside React. */
export function createLoader(publishableKey: string) {
  let shell: Shell | undefined;
  let clerk: Clerk | undefined;
  let loading: Promise<Clerk> | undefined;
  let hasFailed = false;
  let onStatus = () => {};
  const loadListeners: ((clerk: Clerk) => void)[] = [];

  const firstLoad = () =>
    new Promise<void>((resolve) => {
      onStatus = () => {
        if (shell?.loaded || shell?.status === 'error') resolve();
      };
      onStatus();
    });

  async function load(): Promise<Clerk> {
    checkKey(publishableKey);
    try {
      // The provider tries once. Mounting it again would also work, but would reset every screen.
      await inTime((hasFailed && shell?.getEntryChunks?.()) || firstLoad());
    } catch (error) {
      if (shell) throw error;
      const message = "Clerk can't load. Render <AuthProvider> from keelson/auth around the app.";
      throw new ApiError({ code: 'NOT_CONFIGURED', message });
    } finally {
      hasFailed = shell !== undefined && !shell.loaded;
    }
    if (!shell?.loaded) throw unreachable();
    clerk = getClerkInstance() as unknown as Clerk;
    clerk.__internal_onAfterResponse(refuseForeignReplies);
    for (const listener of loadListeners) listener(clerk);
    return clerk;
  }

  return {
    attach(attached: Shell) {
      shell = attached;
      const changed = () => onStatus();
      attached.on('status', changed);
      changed();
      return () => attached.off('status', changed);
    },
    onLoad: (listener: (clerk: Clerk) => void) => void loadListeners.push(listener),
    /** The instance, if it has loaded. */
    peek: () => clerk,
    ready: async () => clerk ?? (loading ??= load().finally(() => (loading = undefined))),
  };
}

export type Loader = ReturnType<typeof createLoader>;
