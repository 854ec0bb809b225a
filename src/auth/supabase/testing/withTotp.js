import { randomUUID } from 'node:crypto';

import { decodeJwt, SignJWT } from 'jose';
import { TOTP } from 'otpauth';

const refusal = (status, code) => Response.json({ error_code: code, msg: code }, { status });

/**
 * Adds what @supabase/lite lacks, as the SDK's types describe it: TOTP factors with the `aal`
 * claim, and the name `email` for a sign-in code.
 */
export function withTotp(lite, secret) {
  let factors = [];
  const strongSessions = new Set();
  const refreshTokens = new Map();

  function withFactors(user) {
    const own = factors.filter(({ userId }) => userId === user.id);
    return { ...user, factors: own.map(({ id, status }) => ({ id, status, factor_type: 'totp' })) };
  }

  async function withLevel(grant) {
    const claims = decodeJwt(grant.access_token);
    refreshTokens.set(claims.session_id, grant.refresh_token);
    const user = withFactors(grant.user);
    if (!strongSessions.has(claims.session_id)) return { ...grant, user };
    const token = new SignJWT({ ...claims, aal: 'aal2' }).setProtectedHeader({ alg: 'HS256' });
    return { ...grant, user, access_token: await token.sign(Buffer.from(secret)) };
  }

  async function forward(url, init) {
    const response = await lite(new Request(url, init));
    if (response.status !== 200 || !response.headers.get('Content-Type')?.includes('json')) {
      return response;
    }
    const reply = await response.json();
    const changed = reply.access_token ? await withLevel(reply) : reply.aud && withFactors(reply);
    const headers = new Headers(response.headers);
    headers.delete('Content-Length');
    return Response.json(changed ?? reply, { headers });
  }

  async function answerFactors({ url, method, headers }, body) {
    const [base, path] = url.split('/factors');
    const [, id, step] = path.split('/');
    const caller = await lite(new Request(`${base}/user`, { headers }));
    if (!caller.ok) return caller;
    const { sub: userId, session_id: sessionId } = decodeJwt(headers.get('Authorization').slice(7));

    if (!id) {
      const factor = { id: randomUUID(), userId, status: 'unverified', totp: new TOTP() };
      factors.push(factor);
      const totp = { uri: factor.totp.toString(), secret: factor.totp.secret.base32, qr_code: '' };
      return Response.json({ id: factor.id, type: 'totp', totp });
    }
    const factor = factors.find((one) => one.id === id && one.userId === userId);
    if (!factor) return refusal(404, 'mfa_factor_not_found');
    if (method === 'DELETE') factors = factors.filter((one) => one !== factor);
    if (step !== 'verify') return Response.json({ id: randomUUID(), type: 'totp' });

    if (factor.totp.validate({ token: JSON.parse(body).code }) === null) {
      return refusal(422, 'mfa_verification_failed');
    }
    factor.status = 'verified';
    strongSessions.add(sessionId);
    const refresh = JSON.stringify({ refresh_token: refreshTokens.get(sessionId) });
    const rotation = { method, headers, body: refresh };
    return forward(`${base}/token?grant_type=refresh_token`, rotation);
  }

  return async (request) => {
    const { url, method } = request;
    const headers = new Headers(request.headers);
    headers.delete('Content-Length');
    let body = (await request.text()) || undefined;
    if (url.includes('/factors')) {
      return answerFactors({ url, method, headers }, body);
    }
    if (url.endsWith('/verify')) body = body?.replace('"type":"email"', '"type":"magiclink"');
    return forward(url, { method, headers, body });
  };
}
