import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import { countAttempt, forgetAttempts } from '../http/rateLimit.ts';
import type { Services } from '../services.ts';
import { callAuth, relay } from './bridge.ts';
import { findUserByEmail } from './findUserByEmail.ts';
import type { SignInInput } from './inputs.ts';
import { networkOf, PASSWORD_LIMIT } from './limits.ts';
import { mailCode } from './mailCode.ts';
import { findAttempt } from './signUpAttempts.ts';

export async function signIn(services: Services, c: RequestContext, input: SignInInput) {
  const { auth, db } = services;
  const guesser = `${input.email} ${networkOf(c)}`;
  await countAttempt(db, PASSWORD_LIMIT, guesser);

  const reply = await callAuth(auth, c, input);
  if (reply.status === 200) await forgetAttempts(db, PASSWORD_LIMIT, guesser);

  const code = reply.body?.code;
  if (code === 'INVALID_EMAIL_OR_PASSWORD' || code === 'EMAIL_NOT_VERIFIED') {
    const user = await findUserByEmail(db, input.email);
    const attempt = await findAttempt(db, user?.id, input.password);
    if (attempt || code === 'EMAIL_NOT_VERIFIED') {
      await mailCode(services, c, input.email);
      throw new ApiError(403, 'EMAIL_NOT_VERIFIED');
    }
  }
  return relay(c, reply);
}
