import type { SignUpAttempt } from '../flows/signUpSteps';
import { callSdk } from './callSdk';
import { confirmation, type Confirmation } from './confirmation';
import { badResponse } from './failures';
import { readGrant, type Grant } from './grant';
import { readEmail, readPassword } from './inputs';
import type { Project } from './project';
import type { Sessions } from './sessions';

export function beginSignUp(project: Project, sessions: Sessions): SignUpAttempt {
  const codeSent = { status: 'needs_verification' } as const;
  let owed: Confirmation | undefined;

  const complete = async (grant: Grant) =>
    ({ status: 'complete', session: await sessions.adopt(grant) }) as const;

  function started(): Confirmation {
    if (!owed) throw project.failure('SIGN_IN_EXPIRED');
    return owed;
  }

  return {
    async create(details) {
      const email = readEmail(project, details.email);
      const password = readPassword(project, details.password);
      const options = { data: { name: details.name?.trim() } };
      const reply = await callSdk(project, (sdk) => sdk.signUp({ email, password, options }));
      // A project that confirms no addresses signs the user in at once.
      if (reply.session) return complete(readGrant(reply.session));
      if (!reply.user?.id) throw badResponse();
      owed = confirmation(project, email, password);
      return codeSent;
    },
    async resendCode() {
      await started().send();
      return codeSent;
    },
    verify: async (code) => complete(await started().verify(code)),
  };
}
