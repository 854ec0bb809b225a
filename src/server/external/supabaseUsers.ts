import type { SupabaseUser } from '../../wire/supabaseUser.ts';
import type { SupabaseSettings } from './settings.ts';
import { providerUnavailable } from './verifyToken.ts';

const REUSE_FOR_MS = 60_000;
const TIMEOUT_MS = 5000;
const MOST_KEPT = 10_000;
const ENDED = ['bad_jwt', 'session_not_found', 'session_expired', 'user_not_found', 'user_banned'];

type Reply = Partial<SupabaseUser> & { code?: unknown; error_code?: unknown };

async function askSupabase({ url, publishableKey }: SupabaseSettings, token: string) {
  const response = await fetch(`${url}/auth/v1/user`, {
    headers: { apikey: publishableKey, Authorization: `Bearer ${token}` },
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const reply = (await response.json()) as Reply;
  if (response.ok && typeof reply.id === 'string') return reply as SupabaseUser;
  if (response.status < 500 && ENDED.includes(String(reply.error_code ?? reply.code))) return null;
  throw new Error(
    `Supabase answered ${response.status} with no user. Check SUPABASE_URL and SUPABASE_PUBLISHABLE_KEY.`,
  );
}

/**
 * Finds a verified token's user, or `null` once its session has ended. A token doesn't say whether
 * its user has a second factor, so Supabase has to be asked: once a minute for each token.
 */
export function supabaseUsers(settings: SupabaseSettings) {
  const answers = new Map<string, { until: number; user: Promise<SupabaseUser | null> }>();

  return function userOf(token: string): Promise<SupabaseUser | null> {
    // A map keeps its order, so the oldest come first.
    for (const [key, { until }] of answers) {
      if (until > Date.now() && answers.size < MOST_KEPT) break;
      answers.delete(key);
    }
    const known = answers.get(token);
    if (known) return known.user;

    const user = askSupabase(settings, token).catch((cause: unknown) => {
      answers.delete(token);
      throw providerUnavailable(cause);
    });
    answers.set(token, { until: Date.now() + REUSE_FOR_MS, user });
    return user;
  };
}
