import { systemBrowser } from '../device/systemBrowser';
import type { SignInAttempt, SignInStep } from '../flows/signInSteps';
import { callSdk } from './callSdk';
import { confirmation, type Confirmation } from './confirmation';
import type { EmailLinks } from './emailLinks';
import { reasonOf } from './failures';
import { readGrant } from './grant';
import { readEmail, readPassword } from './inputs';
import { newChallenge } from './pkce';
import type { Project } from './project';
import { proveCode } from './proofs';
import { finishOAuth, withIdToken, withOAuth } from './providers';
import type { Sessions } from './sessions';
import { signInProgress } from './signInProgress';

export function beginSignIn(
  project: Project,
  sessions: Sessions,
  links: EmailLinks,
): SignInAttempt {
  const { advance, abandon, proveSecondFactor, resetPassword } = signInProgress(project, sessions);
  let linkVerifier = '';
  // Set when the password was right for a sign-up whose code was never entered.
  let unconfirmed: Confirmation | undefined;

  async function mailProof(email: string, link?: { emailRedirectTo: string; body: object }) {
    const options = { shouldCreateUser: false, emailRedirectTo: link?.emailRedirectTo };
    try {
      await callSdk(project, (sdk) => sdk.signInWithOtp({ email, options }), { body: link?.body });
    } catch (error) {
      // This is the answer for an address with no account, which the screen must not give away.
      if (reasonOf(error) !== 'otp_disabled') throw error;
    }
  }

  async function mailLink(email: string) {
    const { verifier, fields } = await newChallenge();
    await mailProof(email, { emailRedirectTo: systemBrowser.returnUrl(), body: fields });
    await links.expect((linkVerifier = verifier));
  }

  async function withPassword(email: string, password: string): Promise<SignInStep> {
    try {
      const reply = await callSdk(project, (sdk) => sdk.signInWithPassword({ email, password }));
      return await advance(readGrant(reply.session));
    } catch (error) {
      if (reasonOf(error) !== 'email_not_confirmed') throw error;
    }
    unconfirmed = confirmation(project, email, password);
    await unconfirmed.send().catch((error: unknown) => {
      // A code went out moments ago, and still works.
      if (reasonOf(error) !== 'over_email_send_rate_limit') throw error;
    });
    return { status: 'needs_first_factor', sent: 'email_code' };
  }

  const withCode = (email: string, code: string) =>
    unconfirmed?.email === email
      ? unconfirmed.verify(code)
      : proveCode(project, 'email', email, code);

  return {
    async prepareFirstFactor({ value }, sent) {
      if (sent === 'phone_code') throw project.failure('METHOD_DISABLED');
      const email = readEmail(project, value);
      if (sent === 'email_link') await mailLink(email);
      else if (sent === 'reset_password_email_code') {
        await callSdk(project, (sdk) => sdk.resetPasswordForEmail(email));
      } else await (unconfirmed?.email === email ? unconfirmed.send() : mailProof(email));
      return { status: 'needs_first_factor', sent };
    },

    async awaitEmailLink(signal) {
      const owing = await links.wait(linkVerifier, signal);
      if (owing) return advance(owing);
      const session = await sessions.recall();
      if (!session) throw project.failure('LINK_EXPIRED');
      return { status: 'complete', session };
    },

    async attemptFirstFactor({ value }, proof, signers) {
      const email = () => readEmail(project, value);
      switch (proof.strategy) {
        case 'password':
          return withPassword(email(), readPassword(project, proof.password));
        case 'email_code':
          return advance(await withCode(email(), proof.code));
        case 'reset_password_email_code':
          return advance(await proveCode(project, 'recovery', email(), proof.code), true);
        case 'oauth':
          // Both come back as `?code=`, and this one must not be taken for a link's.
          await links.withdraw();
          return advance(await withOAuth(project, proof.provider));
        case 'id_token':
          return advance(await withIdToken(project, proof.provider, signers));
        default:
          throw project.failure('METHOD_DISABLED');
      }
    },

    resume: async () => advance(await finishOAuth(project, systemBrowser.takeReturn('signIn'))),
    prepareSecondFactor: async () => {},
    attemptSecondFactor: (_strategy, code) => proveSecondFactor(code),
    resetPassword,

    forget() {
      abandon();
      if (linkVerifier) void links.withdraw().catch(() => {});
      [linkVerifier, unconfirmed] = ['', undefined];
    },
  };
}
