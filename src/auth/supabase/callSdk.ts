import { AuthClient } from '@supabase/supabase-js';

import { badResponse } from './failures';
import type { Project } from './project';

type Sdk = InstanceType<typeof AuthClient>;

interface CallOptions {
  /** The session to act as. */
  accessToken?: string;
  /** The PKCE secret that an exchange proves. */
  verifier?: string;
  /** Sent with the SDK's own fields. */
  body?: object;
  /** The only status that counts as success. */
  status?: number;
}

let calls = 0;

function seededStorage(key: string, { accessToken, verifier }: CallOptions) {
  const values = new Map<string, string>();
  if (verifier) values.set(`${key}-code-verifier`, JSON.stringify(verifier));
  if (accessToken) {
    // With no expiry the SDK never refreshes, which would spend a token that it then throws away.
    const session = { access_token: accessToken, refresh_token: '', expires_at: null, user: {} };
    values.set(key, JSON.stringify(session));
  }
  return {
    getItem: (name: string) => values.get(name) ?? null,
    setItem: (name: string, value: string) => void values.set(name, value),
    removeItem: (name: string) => void values.delete(name),
  };
}

/**
 * Makes one call on a client of its own, which keeps nothing. A lasting client stores a session
 * that still owes a factor, and deletes an expired one when its refresh meets a 429, a proxy's 403
 * or an empty 200. It also retries a refresh for 30 seconds, and has no time-out.
 */
export async function callSdk<Result extends { data: unknown; error: unknown }>(
  project: Project,
  run: (sdk: Sdk) => Promise<Result>,
  options: CallOptions = {},
): Promise<Extract<Result, { error: null }>['data']> {
  let failed: unknown;

  async function request(url: string, init: RequestInit = {}) {
    const body = options.body
      ? JSON.stringify({ ...JSON.parse(String(init.body)), ...options.body })
      : init.body;
    try {
      const response = await project.request(url, { ...init, body });
      if (options.status && response.status !== options.status) throw badResponse();
      if (response.status === 204) return response;
      const reply: unknown = await response.json().catch(() => Promise.reject(badResponse()));
      return new Response(JSON.stringify(reply), { headers: response.headers });
    } catch (error) {
      failed = error;
      // The SDK gives up on a 400 at once.
      return new Response('{}', { status: 400 });
    }
  }

  const storageKey = `keelson-call-${(calls += 1)}`;
  const sdk = new AuthClient({
    ...project.settings(),
    storageKey,
    storage: seededStorage(storageKey, options),
    fetch: (url, init) => request(String(url), init),
    autoRefreshToken: false,
    detectSessionInUrl: false,
    skipAutoInitialize: true,
  });
  // In a browser this closes the channel on which the SDK would send its tokens to other tabs.
  await sdk.dispose();

  const result = await run(sdk).catch(() => undefined);
  if (failed) throw failed;
  if (!result || result.error) throw badResponse();
  return result.data;
}
