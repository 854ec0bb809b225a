import type { FirstFactor, SecondFactor, SignInReply } from '../../wire/signIn.ts';
import { assertMaySignIn } from '../access/index.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import { callerHeaders, passSession } from './bridge.ts';
import { connect, type Identity } from './connections.ts';
import { enrolledFactors } from './secondFactors/enrolment.ts';
import { tokenStore } from './tokens.ts';
import { findUser, realEmail } from './users.ts';

/** What a sign-in has proved so far. */
export interface Progress {
  userId: string;
  firstFactor: FirstFactor;
  /** A second factor was given, or a passkey verified its user. */
  hasSecondFactor?: boolean;
  hasNewPassword?: boolean;
  /** Connected to the account only once the sign-in is complete. */
  identity?: Identity;
}

const CHALLENGE_SECONDS = 10 * 60;

export const secondFactorChallenges = tokenStore<{ progress: Progress; factors: SecondFactor[] }>(
  'second-factor',
  CHALLENGE_SECONDS,
);
export const newPasswordChallenges = tokenStore<Progress>('new-password', CHALLENGE_SECONDS);

export const signInExpired = () => new ApiError(400, 'SIGN_IN_EXPIRED');

/** A client that names its user is signing in again, and must not end up in another account. */
export function assertMeantUser(c: RequestContext, userId: string | undefined): void {
  const meant = c.req.header('Keelson-User');
  if (meant !== undefined && meant !== userId) throw new ApiError(403, 'WRONG_ACCOUNT');
}

function usableFactors(c: RequestContext, enrolled: SecondFactor[], first: FirstFactor) {
  // Two codes sent to one phone are one factor.
  const canText = c.var.services.sms && first !== 'phone_code';
  const factors = enrolled.filter((factor) => factor !== 'phone_code' || canText);
  return factors.length > 0 ? factors : (['backup_code'] satisfies SecondFactor[]);
}

/** Signing in on top of a session replaces it. That is how an app gets a fresh one. */
async function issueSession(c: RequestContext, userId: string): Promise<void> {
  const { auth, db } = c.var.services;
  const previous = await c.var.getCaller();
  const { headers, response } = await auth.api.issueSession({
    body: { userId },
    headers: callerHeaders(c),
    returnHeaders: true,
  });
  if (previous?.user.id === userId) {
    await db
      .updateTable('session')
      .set({ activeOrganizationId: previous.organization?.id ?? null })
      .where('id', '=', response.sessionId)
      .execute();
  }
  if (previous) await db.deleteFrom('session').where('id', '=', previous.session.id).execute();
  passSession(c, headers);
}

/** Every way in ends here. It asks for whatever is still owed, and only then issues a session. */
export async function advanceSignIn(c: RequestContext, progress: Progress): Promise<SignInReply> {
  const { services, db } = c.var;
  const { userId, firstFactor } = progress;
  const user = await findUser(db, 'id', userId);
  if (!user) throw signInExpired();
  assertMeantUser(c, userId);
  await assertMaySignIn(services, userId);

  const enrolled = progress.hasSecondFactor ? [] : await enrolledFactors(db, userId);
  if (enrolled.length > 0) {
    const factors = usableFactors(c, enrolled, firstFactor);
    const challenge = await secondFactorChallenges.save(db, { progress, factors }, { userId });
    return { status: 'needs_second_factor', challenge, factors };
  }
  if (firstFactor === 'reset_password_email_code' && !progress.hasNewPassword) {
    const challenge = await newPasswordChallenges.save(db, progress, { userId });
    return { status: 'needs_new_password', challenge };
  }

  if (progress.identity) await connect(c, userId, progress.identity);
  await issueSession(c, userId);
  const signedIn = { user: { id: userId, email: realEmail(user), name: user.name } };
  return { status: 'complete', ...signedIn };
}
