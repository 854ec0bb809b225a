import type { OAuthStrategy, SignInResource, VerificationResource } from '@clerk/expo/types';
import { randomUUID } from 'expo-crypto';

import type { BrowserReturn, Purpose } from '../../device/AuthBrowser';
import { cancelled } from '../../device/cancelled';
import type { GetIdToken } from '../../device/Signers';
import { systemBrowser } from '../../device/systemBrowser';
import { finishSignUp } from '../beginSignUp';
import { badResponse, fromReason, must } from '../errors';
import { inTime } from '../inTime';
import type { ClerkSessions } from '../session/clerkSessions';
import { toNames } from '../toNames';
import { toStep } from './toStep';

export const ENTERPRISE = 'enterprise_sso';

export const strategyOf = (provider: string) => `oauth_${provider}` as OAuthStrategy;

/**
 * Clerk adds nothing to a web address, so the one for an unfinished step carries a mark that has
 * the page resume it. A native link stays bare, to match the instance's allowlist.
 */
export function returnUrls() {
  const here = systemBrowser.returnUrl();
  if (!/^https?:/.test(here)) return { redirectUrl: here };
  const marked = new URL(here);
  marked.searchParams.set('auth_code', 'clerk');
  return { redirectUrl: marked.href, actionCompleteRedirectUrl: here };
}

/** On native the return changes the client's token, so callers hold syncs back until it is read. */
export function visit(verification: VerificationResource | null, purpose: Purpose, keep = '') {
  const url = verification?.externalVerificationRedirectURL;
  if (!url) throw badResponse();
  return systemBrowser.visit(url.toString(), { purpose, secret: keep });
}

export const nonceOf = ({ params }: BrowserReturn) => ({
  rotatingTokenNonce: params.get('rotating_token_nonce') ?? undefined,
});

/** Someone whom the provider knows and Clerk doesn't is signed up. */
async function afterProvider(sessions: ClerkSessions, resource: SignInResource, name?: string) {
  const signIn = resource.__internal_future;
  if (signIn.isTransferable) {
    const clerk = await sessions.connect();
    const signUp = clerk.client.signUp.__internal_future;
    await must(signUp.create({ transfer: true, ...toNames(clerk, name) }));
    return finishSignUp(sessions, signUp);
  }
  const { error, status } = signIn.firstFactorVerification;
  if (error) throw fromReason(error);
  if (status === 'unverified') throw cancelled();
  return toStep(sessions, signIn);
}

export async function resumeSso(
  sessions: ClerkSessions,
  resource: SignInResource,
  returned: BrowserReturn | undefined,
) {
  if (!returned || !resource.id) throw cancelled();
  await resource.reload(nonceOf(returned));
  return afterProvider(sessions, resource);
}

export async function withSso(
  sessions: ClerkSessions,
  resource: SignInResource,
  provider: string,
  identifier: string,
) {
  const signIn = resource.__internal_future;
  const way =
    provider === ENTERPRISE
      ? ({ strategy: ENTERPRISE, identifier } as const)
      : { strategy: strategyOf(provider) };
  await must(signIn.create({ ...way, ...returnUrls() }));
  const verification = signIn.firstFactorVerification;
  if (!verification.externalVerificationRedirectURL) return toStep(sessions, signIn);
  await sessions.inTurn(async () => {
    const returned = await visit(verification, 'signIn');
    await inTime(resource.reload(nonceOf(returned)));
  });
  return afterProvider(sessions, resource);
}

export async function withApple(
  sessions: ClerkSessions,
  resource: SignInResource,
  getIdToken: GetIdToken,
) {
  const proof = await getIdToken(randomUUID());
  if (!proof) throw cancelled();
  // Only the older API takes an ID token.
  await resource.create({ strategy: 'oauth_token_apple', token: proof.token });
  return afterProvider(sessions, resource, proof.name);
}
