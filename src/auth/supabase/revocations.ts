import { untilDone } from '../session/untilDone';
import { callSdk } from './callSdk';
import { hasEnded, reasonOf } from './failures';
import { refreshGrant, sessionIdOf, type Tokens } from './grant';
import type { Project } from './project';
import type { Vault } from './vault';

/** Ends this session, or the user's others. Supabase confirms it with a 204 and nothing else. */
export async function logOut(project: Project, tokens: Tokens, scope: 'local' | 'others') {
  await callSdk(project, (sdk) => sdk.admin.signOut(tokens.accessToken, scope), {
    status: 204,
  });
}

/** Gives the function that tells Supabase of the sign-outs that it has yet to hear of. */
export function revocations(project: Project, vault: Vault) {
  const replace = (old: Tokens, next: Tokens[]) =>
    vault.change(({ revoking }) => ({
      revoking: revoking.flatMap((owed) => (sessionIdOf(owed) === sessionIdOf(old) ? next : owed)),
    }));

  async function revoke(tokens: Tokens) {
    try {
      await logOut(project, tokens, 'local');
    } catch (error) {
      if (reasonOf(error) !== 'bad_jwt') throw error;
      // The access token ran out while the sign-out waited, and only a live one can end a session.
      const renewed = (await refreshGrant(project, tokens)).tokens;
      await replace(tokens, [renewed]);
      await logOut(project, renewed, 'local');
    }
  }

  const settle = untilDone(async () => {
    for (;;) {
      const [tokens] = (await vault.read()).revoking;
      if (!tokens) return;
      await revoke(tokens).catch((error: unknown) => {
        if (!hasEnded(error)) throw error;
      });
      await replace(tokens, []);
    }
  });
  return () => settle().catch(() => {});
}
