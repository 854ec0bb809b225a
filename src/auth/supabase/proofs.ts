import { verifiedFactors } from '../../wire';
import type { NewPassword } from '../flows/signInSteps';
import { callSdk } from './callSdk';
import { badResponse } from './failures';
import { readGrant, type Grant, type Tokens } from './grant';
import { readCode, readPassword } from './inputs';
import type { Project } from './project';
import { logOut } from './revocations';

export async function proveCode(
  project: Project,
  type: 'signup' | 'email' | 'recovery',
  email: string,
  code: string,
): Promise<Grant> {
  const token = readCode(project, code);
  const reply = await callSdk(project, (sdk) => sdk.verifyOtp({ type, email, token }));
  return readGrant(reply.session);
}

export async function proveTotp(project: Project, tokens: Tokens, factorId: string, typed: string) {
  const code = readCode(project, typed);
  const verified = await callSdk(project, (sdk) => sdk.mfa.challengeAndVerify({ factorId, code }), {
    accessToken: tokens.accessToken,
  });
  return readGrant(verified);
}

export const totpFactors = ({ user }: Grant) =>
  verifiedFactors(user).filter((factor) => factor.factor_type === 'totp');

export async function updateUser(
  project: Project,
  { accessToken }: Tokens,
  changes: { password: string } | { data: object },
) {
  const { user } = await callSdk(project, (sdk) => sdk.updateUser(changes), { accessToken });
  if (!user?.id) throw badResponse();
  return user;
}

export async function setPassword(project: Project, tokens: Tokens, change: NewPassword) {
  const password = readPassword(project, change.password);
  // Before the change, since a retry with the same password is refused.
  if (change.signOutOfOtherSessions) await logOut(project, tokens, 'others');
  await updateUser(project, tokens, { password });
}
