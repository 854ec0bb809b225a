import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const CLIENT = { client_id: 'sample-app', client_secret: 'a secret/for+the sample app' };
const NATIVE_CLIENT_ID = 'sample-native-app';

const SIGN_IN_PAGE = `<!doctype html><html lang="en"><title>Sample provider</title>
  <link rel="icon" href="data:,"><h1>Sample provider</h1><form method="post">
  <label>Login <input name="login"></label>
  <button>Continue</button> <button name="deny" value="yes">Deny</button></form></html>`;

/** The login is the address. After `unverified:`, the provider doesn't vouch for it. */
const claimsOf = (login) => ({
  sub: login,
  name: 'Sample user',
  email: login.replace(/^unverified:/, ''),
  email_verified: !login.startsWith('unverified:'),
});

async function interact(provider, request, response) {
  if (request.method === 'GET') {
    return response.writeHead(200, { 'content-type': 'text/html' }).end(SIGN_IN_PAGE);
  }
  const form = new URLSearchParams(await text(request));
  const finish = (result) => provider.interactionFinished(request, response, result);
  if (form.has('deny')) return finish({ error: 'access_denied' });
  const accountId = form.get('login');
  const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
  grant.addOIDCScope('openid email profile');
  return finish({ login: { accountId }, consent: { grantId: await grant.save() } });
}

/** Does a browser's part, and gives the address that the provider sends it back to. */
async function authorize(issuer, url, form) {
  const cookies = new Map();
  while (url.startsWith(`${issuer}/`)) {
    const init = url.includes('/interaction/') && {
      method: 'POST',
      body: new URLSearchParams(form),
    };
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, { ...init, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) {
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    }
    const body = await response.text();
    if (!response.headers.has('location')) throw new Error(`The provider stopped: ${body}`);
    url = new URL(response.headers.get('location'), issuer).href;
  }
  return new URL(url);
}

/**
 * A real OpenID provider on loopback that demands PKCE. Give `settings` to the server. Its page has
 * the field "Login" and the buttons "Continue" and "Deny".
 */
export async function startOidcProvider() {
  // Loaded here, so that tests without a provider don't pay for it.
  const { default: Provider } = await import('oidc-provider');
  const { exportJWK, generateKeyPair, SignJWT } = await import('jose');
  const { privateKey } = await generateKeyPair('ES256', { extractable: true });
  const http = createServer();
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${http.address().port}`;

  const provider = new Provider(issuer, {
    clients: [
      {
        ...CLIENT,
        // A native client's loopback addresses match on any port.
        application_type: 'native',
        redirect_uris: ['127.0.0.1', 'localhost'].map(
          (host) => `http://${host}/api/auth/callback/oidc`,
        ),
        id_token_signed_response_alg: 'ES256',
      },
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['a key for the sample provider'] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, accountId) => ({ accountId, claims: () => claimsOf(accountId) }),
  });
  const handle = provider.callback();
  let isDown = false;
  http.on('request', (request, response) => {
    if (isDown) return response.writeHead(503).end();
    if (!request.url.startsWith('/interaction/')) return handle(request, response);
    interact(provider, request, response).catch((error) => response.writeHead(500).end(`${error}`));
  });

  return {
    issuer,
    settings: {
      OIDC_ISSUER: issuer,
      OIDC_NAME: 'Sample provider',
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NATIVE_CLIENT_IDS: NATIVE_CLIENT_ID,
    },
    authorize: (url, form) => authorize(issuer, url, form),
    /** What a native SDK would hand the app, signed with the provider's published key. */
    idToken(login, claims, key = privateKey) {
      const exp = Math.floor(Date.now() / 1000) + 600;
      const payload = { iss: issuer, aud: NATIVE_CLIENT_ID, exp, ...claimsOf(login), ...claims };
      return new SignJWT(payload).setProtectedHeader({ alg: 'ES256' }).sign(key);
    },
    setDown: (down) => (isDown = down),
    async close() {
      http.closeAllConnections();
      await once(http.close(), 'close');
    },
  };
}
