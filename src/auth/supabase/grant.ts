import { accessFromMetadata, fromSupabaseUser, owesSecondFactor } from '../../wire';
import type { GrantRules, SupabaseUser } from '../../wire';
import type { Session } from '../session/Session';
import { callSdk } from './callSdk';
import { claimsOf } from './claims';
import { badResponse } from './failures';
import type { Project } from './project';

export interface Tokens {
  accessToken: string;
  refreshToken: string;
  /** By this device's clock, which may be wrong about the token's own `exp`. */
  expiresAt: number;
}

/** What Supabase gives for a proof. It is not a sign-in until nothing more is owed. */
export interface Grant {
  tokens: Tokens;
  user: SupabaseUser;
}

interface TokenReply {
  access_token: string;
  refresh_token: string;
  expires_in: number;
  user: SupabaseUser;
}

/** The SDK reports success, with no session, for any JSON that comes with a 200. */
export function readGrant(reply: Partial<TokenReply> | null): Grant {
  const { access_token: accessToken, refresh_token: refreshToken, expires_in, user } = reply ?? {};
  if (!accessToken || !refreshToken || !expires_in || !user?.id) throw badResponse();
  return { tokens: { accessToken, refreshToken, expiresAt: Date.now() + expires_in * 1000 }, user };
}

export async function refreshGrant(project: Project, { refreshToken }: Tokens): Promise<Grant> {
  const reply = await callSdk(project, (sdk) =>
    sdk.refreshSession({ refresh_token: refreshToken }),
  );
  return readGrant(reply.session);
}

export const owesFactor = ({ tokens, user }: Grant) =>
  owesSecondFactor(user, claimsOf(tokens.accessToken).aal);

export const sessionIdOf = ({ accessToken }: Tokens) => String(claimsOf(accessToken).session_id);

export const toSession = ({ tokens, user }: Grant, rules: GrantRules | undefined): Session => ({
  id: sessionIdOf(tokens),
  user: fromSupabaseUser(user),
  access: accessFromMetadata(user.app_metadata, rules),
  organization: null,
  task: null,
});
