import { ApiError } from '../../http';
import type { NewPassword, SignInStep } from '../flows/signInSteps';
import { owesFactor, type Grant } from './grant';
import type { Project } from './project';
import { proveTotp, setPassword, totpFactors } from './proofs';
import type { Sessions } from './sessions';

/** Takes a proved first factor through what it still owes. Until then it lives in memory alone. */
export function signInProgress(project: Project, sessions: Sessions) {
  let pending: { grant: Grant; owesPassword: boolean } | undefined;

  function started() {
    if (!pending) throw project.failure('SIGN_IN_EXPIRED');
    return pending;
  }

  function abandon() {
    if (pending) void sessions.discard(pending.grant).catch(() => {});
    pending = undefined;
  }

  async function advance(grant: Grant, owesPassword = false): Promise<SignInStep> {
    pending = { grant, owesPassword };
    if (owesFactor(grant)) {
      if (totpFactors(grant).length > 0)
        return { status: 'needs_second_factor', factors: ['totp'] };
      abandon();
      throw project.failure('UNSUPPORTED_SECOND_FACTOR');
    }
    if (owesPassword) return { status: 'needs_new_password' };
    pending = undefined;
    return { status: 'complete', session: await sessions.adopt(grant) };
  }

  return {
    advance,
    abandon,
    async proveSecondFactor(code: string): Promise<SignInStep> {
      const { grant, owesPassword } = started();
      // An account may have several authenticators, and a code doesn't say whose it is.
      for (const { id } of totpFactors(grant)) {
        try {
          return await advance(await proveTotp(project, grant.tokens, id, code), owesPassword);
        } catch (error) {
          if (!(error instanceof ApiError && error.code === 'INVALID_TOTP')) throw error;
        }
      }
      throw project.failure('INVALID_TOTP');
    },
    async resetPassword(change: NewPassword): Promise<SignInStep> {
      const { grant } = started();
      await setPassword(project, grant.tokens, change);
      return advance(grant);
    },
  };
}
