import { send } from '../../http';
import type { GrantRules } from '../../wire';
import { claimsOf } from './claims';
import { createFailures } from './failures';

export interface SupabaseOptions {
  /** `process.env.EXPO_PUBLIC_SUPABASE_URL`. */
  url: string | undefined;
  /** `process.env.EXPO_PUBLIC_SUPABASE_PUBLISHABLE_KEY`. An anon key works too. */
  publishableKey: string | undefined;
  /** The language to word failures in. */
  language?: () => string;
  /** The server's access rules, so that `has` knows what a role or a plan grants. */
  access?: GrantRules;
  /** How long a request may take. 15 seconds by default. */
  timeoutMs?: number;
}

/** One Supabase project. Its settings are checked on use, so that the app boots without them. */
export function createProject(options: SupabaseOptions) {
  const { failure, readFailure } = createFailures(options.language);

  function settings() {
    const url = options.url?.trim().replace(/\/+$/, '') ?? '';
    const key = options.publishableKey?.trim() ?? '';
    if (!/^https?:\/\/([\w.-]+|\[[\da-f:]+\])(:\d+)?(\/[\w./-]*)?$/i.test(url)) {
      throw failure('BAD_URL');
    }
    const { role } = claimsOf(key);
    if (key.startsWith('sb_secret_') || role === 'service_role') throw failure('SECRET_KEY');
    if (!/^sb_publishable_[\w-]+$/.test(key) && role !== 'anon') throw failure('BAD_KEY');
    return { url: `${url}/auth/v1`, headers: { apikey: key, Authorization: `Bearer ${key}` } };
  }

  async function request(url: string, init: RequestInit): Promise<Response> {
    const response = await send(url, init, options.timeoutMs);
    if (!response.ok) throw await readFailure(response);
    return response;
  }

  return { settings, request, failure, rules: options.access };
}

export type Project = ReturnType<typeof createProject>;
