import type { AccountApi } from '../AccountApi';
import { callSdk } from './callSdk';
import { badResponse } from './failures';
import type { Tokens } from './grant';
import type { Project } from './project';
import { proveTotp, setPassword, totpFactors, updateUser } from './proofs';
import type { Sessions } from './sessions';

export function accountApi(project: Project, sessions: Sessions): AccountApi {
  let enrolling = '';

  async function signedIn(): Promise<Tokens> {
    const tokens = await sessions.freshTokens();
    if (!tokens) throw project.failure('UNAUTHENTICATED');
    return tokens;
  }

  async function removeTotp(tokens: Tokens, status: 'verified' | 'unverified') {
    const { user } = await sessions.readUser(tokens);
    for (const factor of user.factors ?? []) {
      if (factor.factor_type !== 'totp' || factor.status !== status) continue;
      await callSdk(project, (sdk) => sdk.mfa.unenroll({ factorId: factor.id }), tokens);
    }
  }

  return {
    async getDetails() {
      const grant = await sessions.readUser(await signedIn());
      const { providers } = grant.user.app_metadata ?? {};
      return {
        // Supabase doesn't say. An account that began with an address is the nearest that it has.
        hasPassword: Array.isArray(providers) && providers.includes('email'),
        secondFactors: totpFactors(grant).length > 0 ? ['totp'] : [],
        backupCodesLeft: 0,
        passkeys: [],
        connections: [],
        sessions: [],
      };
    },
    async updateProfile({ name }) {
      if (name === undefined) return;
      await updateUser(project, await signedIn(), { data: { name: name.trim() } });
    },
    setPassword: async (change) => setPassword(project, await signedIn(), change),
    async startTotp() {
      const tokens = await signedIn();
      // A set-up that was left unfinished would clash with this one by name.
      await removeTotp(tokens, 'unverified');
      const factor = await callSdk(
        project,
        (sdk) => sdk.mfa.enroll({ factorType: 'totp' }),
        tokens,
      );
      if (!factor.id || !factor.totp?.uri) throw badResponse();
      enrolling = factor.id;
      return { uri: factor.totp.uri, secret: factor.totp.secret };
    },
    async verifyTotp(code) {
      const tokens = await signedIn();
      await sessions.upgrade(() => proveTotp(project, tokens, enrolling, code));
      return null;
    },
    removeSecondFactor: async () => removeTotp(await signedIn(), 'verified'),
  };
}
