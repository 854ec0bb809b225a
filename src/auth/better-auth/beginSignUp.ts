import type { SignUpAttempt } from '../flows/signUpSteps';
import type { AuthClient } from './authClient';

export function beginSignUp(client: AuthClient): SignUpAttempt {
  const codeSent = { status: 'needs_verification' } as const;
  let email = '';
  let password = '';
  return {
    async create(details) {
      ({ email, password } = details);
      await client.post('/sign-up/email', details);
      return codeSent;
    },
    async resendCode() {
      await client.post('/email-otp/send-verification-otp', { email, type: 'email-verification' });
      return codeSent;
    },
    async verify(otp) {
      // The password goes with the code, so that it beats one that a stranger signed up with.
      await client.post('/email-otp/verify-email', { email, otp, password });
      return { status: 'complete', session: await client.createdSession() };
    },
  };
}
