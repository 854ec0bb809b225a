import type { Session } from '../session/Session';
import { callSdk } from './callSdk';
import { badResponse, hasEnded, reasonOf } from './failures';
import { owesFactor, refreshGrant, sessionIdOf, toSession } from './grant';
import type { Grant, Tokens } from './grant';
import type { Project } from './project';
import { revocations } from './revocations';
import type { Vault } from './vault';

const REFRESH_MARGIN_MS = 60_000;

/**
 * The device's session. Tokens are refreshed when they are needed and never on a timer, so an app
 * in the background asks for nothing, and the check on its return brings them up to date.
 */
export function createSessions(project: Project, vault: Vault) {
  const settle = revocations(project, vault);
  const current = async () => (await vault.read()).current;
  const held = (grant: Grant) => ({
    tokens: grant.tokens,
    session: toSession(grant, project.rules),
  });

  let upgrading: Promise<unknown> = Promise.resolve();

  /** Records an answer about `asked`, unless a sign-in, a sign-out or another tab came first. */
  const record = (asked: Tokens, answer: Grant | null) =>
    vault.change(({ current, revoking }) => {
      if (current?.tokens.refreshToken !== asked.refreshToken) return {};
      // A factor that was enrolled on another device is owed by this session too.
      if (answer && owesFactor(answer)) {
        return { current: null, revoking: [...revoking, answer.tokens] };
      }
      return { current: answer && held(answer) };
    });

  async function ask(tokens: Tokens, question: Promise<Grant>) {
    const answer = await question.catch((error: unknown) => {
      if (hasEnded(error)) return null;
      throw error;
    });
    // Halfway through an enrolment, the user has the factor and this device not yet its tokens.
    await upgrading;
    await record(tokens, answer);
  }

  // A refresh token works once, so simultaneous callers share a request.
  let refreshing: { token: string; done: Promise<void> } | undefined;
  function refresh(tokens: Tokens): Promise<void> {
    if (refreshing?.token === tokens.refreshToken) return refreshing.done;
    const done = ask(tokens, refreshGrant(project, tokens)).finally(() => {
      if (refreshing?.done === done) refreshing = undefined;
    });
    refreshing = { token: tokens.refreshToken, done };
    return done;
  }

  const isDue = ({ expiresAt }: Tokens) => expiresAt - Date.now() < REFRESH_MARGIN_MS;

  async function readUser(tokens: Tokens): Promise<Grant> {
    const { user } = await callSdk(project, (sdk) => sdk.getUser(tokens.accessToken));
    if (!user?.id) throw badResponse();
    return { tokens, user };
  }

  async function freshTokens(): Promise<Tokens | null> {
    const tokens = (await current())?.tokens;
    if (!tokens || !isDue(tokens)) return tokens ?? null;
    await refresh(tokens).catch((error: unknown) => {
      if (tokens.expiresAt <= Date.now()) throw error;
    });
    return (await current())?.tokens ?? null;
  }

  async function check(tokens: Tokens) {
    if (isDue(tokens)) return refresh(tokens);
    await ask(tokens, readUser(tokens)).catch((error: unknown) => {
      // The signing key was changed, or this device's clock was. The session may well be alive.
      if (reasonOf(error) === 'bad_jwt') return refresh(tokens);
      throw error;
    });
  }

  async function replace(next: Grant | null) {
    await vault.change(({ current, revoking }) => {
      const isReplaced = current && current.session.id !== (next && sessionIdOf(next.tokens));
      return {
        current: next && held(next),
        revoking: isReplaced ? [...revoking, current.tokens] : revoking,
        ...(!next && { link: null }),
      };
    });
  }

  return {
    freshTokens,
    readUser,
    recall: async () => (await current())?.session ?? null,
    async fetch(): Promise<Session | null> {
      const tokens = (await current())?.tokens;
      const settled = settle();
      await (tokens ? check(tokens) : settled);
      return (await current())?.session ?? null;
    },
    /** Makes a grant that owes nothing the device's session. */
    async adopt(grant: Grant): Promise<Session> {
      await replace(grant);
      void settle();
      return toSession(grant, project.rules);
    },
    /** Takes the stronger tokens that a proof gives the session, unless it has been left since. */
    async upgrade(prove: () => Promise<Grant>) {
      const done = prove().then((grant) =>
        vault.change(({ current }) =>
          current?.session.id === sessionIdOf(grant.tokens) ? { current: held(grant) } : {},
        ),
      );
      upgrading = done.catch(() => {});
      await done;
    },
    /** Revokes a grant that never became the session. */
    async discard({ tokens }: Grant) {
      await vault.change(({ revoking }) => ({ revoking: [...revoking, tokens] }));
      await settle();
    },
    signOut: () => replace(null).then(settle),
  };
}

export type Sessions = ReturnType<typeof createSessions>;
