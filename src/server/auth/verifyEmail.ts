import { isAPIError } from 'better-auth/api';

import type { RequestContext } from '../http/context.ts';
import type { Services } from '../services.ts';
import { callAuth, relay, toApiError } from './bridge.ts';
import type { VerifyInput } from './inputs.ts';
import { clearAttempts, findAttempt, isContested } from './signUpAttempts.ts';

/** Counts a wrong guess, and leaves a right code unspent. */
async function checkCode({ auth }: Services, { email, otp }: VerifyInput): Promise<void> {
  try {
    await auth.api.checkVerificationOTP({ body: { email, otp, type: 'email-verification' } });
  } catch (error) {
    if (!isAPIError(error)) throw error;
    const code = error.body?.code;
    throw toApiError(error.statusCode, code === 'USER_NOT_FOUND' ? 'INVALID_OTP' : code);
  }
}

/**
 * The code proves who owns the address, not who chose the stored password. So the password sent
 * with the code wins. If none was sent and sign-ups disagree, any of them could be a stranger's,
 * and none is kept.
 */
async function settlePassword({ auth, db }: Services, userId: string, password?: string) {
  if (password === undefined && !(await isContested(db, userId))) return;
  const { internalAdapter, password: hasher } = await auth.$context;

  const [attempt, hash] = password
    ? await Promise.all([findAttempt(db, userId, password), hasher.hash(password)])
    : [];
  await internalAdapter.deleteAccounts(userId);
  await internalAdapter.updateUser(userId, { name: attempt?.name ?? '' });
  if (hash) {
    const credential = { providerId: 'credential', accountId: userId, password: hash };
    await internalAdapter.linkAccount({ userId, ...credential });
  }
}

export async function verifyEmail(services: Services, c: RequestContext, input: VerifyInput) {
  const { auth, db } = services;
  const { email, otp, password } = input;
  await checkCode(services, input);

  const { internalAdapter } = await auth.$context;
  const user = (await internalAdapter.findUserByEmail(email))?.user;
  // For a verified account, Better Auth would take this code in place of the password.
  if (!user || user.emailVerified) throw toApiError(400, 'INVALID_OTP');

  // First, so that a stranger's password never sits on a verified account, even for a moment.
  await settlePassword(services, user.id, password);
  const reply = await callAuth(auth, c, { email, otp });
  if (reply.status === 200) await clearAttempts(db, user.id);
  return relay(c, reply);
}
