import type { Session } from '../session/Session';

/** Tokens live for 60 seconds. This leaves each caller a quarter of that. */
const REUSE_FOR_MS = 45_000;

/** Shares one token among callers until it is nearly spent, or the session is no longer the same. */
export function tokenCache(
  recall: () => Promise<Session | null | undefined>,
  issue: () => Promise<{ token: string }>,
) {
  let cached: { session: string; until: number; token: Promise<string> } | undefined;

  return async function getToken() {
    const session = JSON.stringify(await recall());
    if (cached?.session !== session || Date.now() >= cached.until) {
      const token = issue().then((reply) => reply.token);
      cached = { session, until: Date.now() + REUSE_FOR_MS, token };
      token.catch(() => {
        if (cached?.token === token) cached = undefined;
      });
    }
    return cached.token;
  };
}
