import { createHash, randomUUID } from 'node:crypto';

import { decodeJwt } from 'jose';

/** Adds PKCE to mailed links, which @supabase/lite always answers with tokens in the address. */
export function withLinkCodes(lite) {
  const challenges = new Map();
  const codes = new Map();

  function withCode(response) {
    const back = new URL(response.headers.get('Location'));
    const tokens = new URLSearchParams(back.hash.slice(1));
    const accessToken = tokens.get('access_token');
    const challenge = accessToken && challenges.get(decodeJwt(accessToken).email);
    if (!challenge) return response;
    const code = randomUUID();
    codes.set(code, { challenge, refreshToken: tokens.get('refresh_token') });
    back.hash = '';
    back.searchParams.set('code', code);
    return new Response(null, { status: 303, headers: { Location: back.href } });
  }

  function exchange({ url, headers }, { auth_code: code, code_verifier: verifier }) {
    const issued = codes.get(code);
    if (issued?.challenge !== createHash('sha256').update(verifier).digest('base64url')) {
      return Response.json({ error_code: 'bad_code_verifier' }, { status: 400 });
    }
    codes.delete(code);
    const body = JSON.stringify({ refresh_token: issued.refreshToken });
    return lite(
      new Request(url.replace('pkce', 'refresh_token'), { method: 'POST', headers, body }),
    );
  }

  return async (request) => {
    const { pathname, search } = new URL(request.url);
    if (request.method === 'GET' && pathname.endsWith('/verify')) {
      return withCode(await lite(request));
    }
    if (request.method !== 'POST') return lite(request);
    if (search === '?grant_type=pkce') return exchange(request, await request.json());
    if (pathname.endsWith('/otp')) {
      const { email, code_challenge: challenge } = await request.clone().json();
      challenges.set(email, challenge);
    }
    return lite(request);
  };
}
