import { ApiError, originOf, readError, send, type Connection } from '../../http';
import type {
  AccountDetails,
  AccountRoutes,
  AuthMethods,
  Members,
  Memberships,
  OrganizationRoutes,
  SignInRoutes,
} from '../../wire';
import type { Credentials } from '../AuthAdapter';
import { useAuthStore } from '../session/authStore';
import { untilDone } from '../session/untilDone';
import type { Session } from '../session/Session';
import type { SessionVault } from './SessionVault';
import { readSession } from './readSession';

type Writes = SignInRoutes & AccountRoutes & OrganizationRoutes;

interface Reads {
  '/methods': AuthMethods;
  '/token': { token: string };
  '/account': AccountDetails;
  '/organization/mine': Memberships;
  '/organization/members': Members;
}

/** Talks to the routes under `/api/auth`, and keeps the vault in step with what they say. */
export function createAuthClient(connection: Connection, vault: SessionVault) {
  async function request(path: string, body: object | undefined, sent: Credentials) {
    const headers = { ...sent.headers };
    if (body) headers['Content-Type'] = 'application/json';
    if (connection.language) headers['Accept-Language'] = connection.language();
    const response = await send(
      `${originOf(connection)}/api/auth${path}`,
      {
        method: body ? 'POST' : 'GET',
        headers,
        credentials: sent.credentials,
        body: body && JSON.stringify(body),
      },
      connection.timeoutMs,
    );
    if (!response.ok) throw await readError(response);
    const reply: unknown = await response.json().catch((cause: unknown) => {
      const message = `${path} answered with something other than JSON.`;
      throw new ApiError({ code: 'BAD_RESPONSE', message, cause });
    });
    return { response, reply };
  }

  async function revoke(credentials: Credentials) {
    try {
      await request('/sign-out', {}, credentials);
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'UNAUTHENTICATED')) throw error;
    }
  }

  const settle = untilDone(() => vault.settle(revoke));
  const posts = { underWay: new Set<Promise<unknown>>(), finished: 0 };

  async function fetchSession(): Promise<Session | null> {
    const settled = settle().catch(() => {});
    if (!(await vault.mayHaveSession())) return settled.then(() => null);
    const { finished } = posts;
    const sent = await vault.credentials();
    const { reply } = await request('/get-session', undefined, sent);
    const session = readSession(reply, originOf(connection));
    if (!session) {
      // Signing in again replaces the session, so this "no" may be about the old one.
      await Promise.allSettled(posts.underWay);
      if (posts.finished !== finished) return fetchSession();
    }
    await vault.remember(session, sent);
    return session;
  }

  /** Names the account that the app shows. The server then acts on it, or signs in to it, alone. */
  async function asCurrentUser(): Promise<Credentials> {
    const userId = useAuthStore.getState().session?.user.id;
    const { headers, credentials } = await vault.credentials();
    return { credentials, headers: userId ? { ...headers, 'Keelson-User': userId } : headers };
  }

  async function post(path: string, body: object) {
    // A new cookie would replace the only proof that an owed sign-out can be made with.
    await settle();
    const { response, reply } = await request(path, body, await asCurrentUser());
    await vault.receive(response);
    posts.finished += 1;
    return reply;
  }

  return {
    fetchSession,
    async get<Path extends keyof Reads>(path: Path) {
      return (await request(path, undefined, await asCurrentUser())).reply as Reads[Path];
    },
    async post<Path extends keyof Writes>(path: Path, body: Writes[Path]['body']) {
      const reply: Promise<unknown> = post(path, body).finally(() => posts.underWay.delete(reply));
      posts.underWay.add(reply);
      return (await reply) as Writes[Path]['reply'];
    },
    /** The session that the last request has created. */
    async createdSession(): Promise<Session> {
      const session = await fetchSession();
      if (session) return session;
      const message = 'The session was not kept. Allow cookies for this site and try again.';
      throw new ApiError({ code: 'SESSION_NOT_KEPT', message });
    },
    async signOut() {
      await vault.forget();
      await settle().catch(() => {});
    },
  };
}

export type AuthClient = ReturnType<typeof createAuthClient>;
