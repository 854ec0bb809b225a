import { ApiError } from '../../http';
import type { SignInAttempt } from '../flows/signInSteps';
import type { SignUpAttempt } from '../flows/signUpSteps';
import type { AuthClient } from './authClient';

const sendCode = (client: AuthClient, email: string) =>
  client.post('/email-otp/send-verification-otp', { email, type: 'email-verification' });

async function verify(client: AuthClient, body: { email: string; otp: string; password: string }) {
  await client.post('/email-otp/verify-email', body);
  return { status: 'complete', session: await client.createdSession() } as const;
}

export function beginSignIn(client: AuthClient): SignInAttempt {
  const codeSent = { status: 'needs_first_factor', sent: 'email_code' } as const;
  let password = '';
  return {
    prepareFirstFactor: (email) => sendCode(client, email).then(() => codeSent),
    async attemptFirstFactor(email, proof) {
      if (proof.strategy === 'email_code')
        return verify(client, { email, otp: proof.code, password });
      password = proof.password;
      try {
        await client.post('/sign-in/email', { email, password });
      } catch (error) {
        if (error instanceof ApiError && error.code === 'EMAIL_NOT_VERIFIED') return codeSent;
        throw error;
      }
      return { status: 'complete', session: await client.createdSession() };
    },
  };
}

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
    resendCode: () => sendCode(client, email).then(() => codeSent),
    verify: (otp) => verify(client, { email, otp, password }),
  };
}
