import type { RequestContext } from '../http/context.ts';
import type { Services } from '../services.ts';
import { callAuth, toApiError } from './bridge.ts';
import { findUserByEmail } from './findUserByEmail.ts';
import type { SignUpInput } from './inputs.ts';
import { mailCode } from './mailCode.ts';
import { recordAttempt } from './signUpAttempts.ts';

export async function signUp(services: Services, c: RequestContext, input: SignUpInput) {
  const { auth, db } = services;
  const { email, password, name } = input;

  const { status, body } = await callAuth(auth, c, input);
  const user = await findUserByEmail(db, email);
  const lostRace = body?.code === 'FAILED_TO_CREATE_USER';
  if (!user || (status >= 400 && !lostRace)) throw toApiError(status, body?.code);

  // For an address that is already taken, Better Auth answers with a made-up id.
  const openedAccount = body?.user?.id === user.id;
  await recordAttempt(db, { userId: user.id, password, name, openedAccount });
  await mailCode(services, c, email);
  return c.json({ user: { email, name, emailVerified: false } });
}
