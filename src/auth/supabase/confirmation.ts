import { callSdk } from './callSdk';
import { mayPass } from './failures';
import type { Grant } from './grant';
import type { Project } from './project';
import { proveCode, updateUser } from './proofs';

/** The mailed code that a new account owes. */
export function confirmation(project: Project, email: string, password: string) {
  // Kept, since the code is spent even if the request after it fails.
  let grant: Grant | undefined;

  return {
    email,
    send: () => callSdk(project, (sdk) => sdk.resend({ type: 'signup', email })),
    async verify(code: string): Promise<Grant> {
      grant ??= await proveCode(project, 'signup', email, code);
      // Supabase keeps the first password given for an address, which may be a stranger's. It
      // refuses this change in the usual case, where the password is the same.
      await updateUser(project, grant.tokens, { password }).catch((error: unknown) => {
        if (mayPass(error)) throw error;
      });
      return grant;
    },
  };
}

export type Confirmation = ReturnType<typeof confirmation>;
