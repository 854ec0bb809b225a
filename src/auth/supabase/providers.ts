import type { Provider } from '@supabase/supabase-js';

import type { BrowserReturn } from '../device/AuthBrowser';
import { cancelled } from '../device/cancelled';
import type { Signers } from '../device/Signers';
import { systemBrowser } from '../device/systemBrowser';
import { callSdk } from './callSdk';
import { badResponse } from './failures';
import { readGrant, type Grant } from './grant';
import { exchangeCode, newChallenge, newSecret, sha256Hex } from './pkce';
import type { Project } from './project';
import { updateUser } from './proofs';

export async function finishOAuth(project: Project, returned: BrowserReturn | undefined) {
  if (!returned) throw cancelled();
  const { params, secret } = returned;
  const code = params.get('code');
  if (code) return exchangeCode(project, code, secret);
  // Supabase says `access_denied` for its own refusals too, but adds a code to those.
  const reason = params.get('error_code');
  if (params.get('error') === 'access_denied' && !reason) throw cancelled();
  if (reason === 'user_banned') throw project.failure('BANNED');
  throw project.failure(reason === 'signup_disabled' ? 'SIGN_UP_DISABLED' : 'OAUTH_FAILED');
}

export async function withOAuth(project: Project, provider: string): Promise<Grant> {
  const { verifier: secret, fields } = await newChallenge();
  const options = {
    redirectTo: systemBrowser.returnUrl(),
    queryParams: fields,
    skipBrowserRedirect: true,
  };
  const { url } = await callSdk(project, (sdk) =>
    sdk.signInWithOAuth({ provider: provider as Provider, options }),
  );
  if (!url) throw badResponse();
  return finishOAuth(project, await systemBrowser.visit(url, { purpose: 'signIn', secret }));
}

export async function withIdToken(project: Project, provider: string, { idTokens }: Signers) {
  const getIdToken = idTokens?.[provider];
  if (!getIdToken) throw project.failure('METHOD_DISABLED');
  // Supabase hashes the nonce that it is given before it compares it with the token's.
  const nonce = newSecret();
  const proof = await getIdToken(await sha256Hex(nonce));
  if (!proof) throw cancelled();
  const { token, name } = proof;
  const reply = await callSdk(project, (sdk) => sdk.signInWithIdToken({ provider, token, nonce }));
  const grant = readGrant(reply.session);
  if (!name || grant.user.user_metadata?.name) return grant;
  // Apple gives the name once, beside the token. Losing it is no reason to fail the sign-in.
  const user = await updateUser(project, grant.tokens, { data: { name } }).catch(() => grant.user);
  return { ...grant, user };
}
