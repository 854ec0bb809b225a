import { once } from 'node:events';

import { serve } from '@hono/node-server';
import { App } from '@supabase/lite';
import { createConnection } from '@supabase/lite/sqlite';

import { withLinkCodes } from './withLinkCodes.js';
import { withTotp } from './withTotp.js';

export const PUBLISHABLE_KEY = 'sb_publishable_sample0000000000000000_00000000';
const JWT_SECRET = 'a secret for tests, of more than 32 characters';

// Hashing at the real cost would be most of the time that these tests take.
process.env.LITE_AUTH_BCRYPT_COST = '4';

/** Supabase's gateway answers these. The light server's own answer refuses the `apikey` header. */
function preflight(request) {
  const headers = {
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
    'Access-Control-Allow-Headers': request.headers.get('Access-Control-Request-Headers') ?? '',
  };
  return new Response(null, { status: 204, headers });
}

/** Supabase's own light server on loopback, with stand-ins for what it lacks. */
export async function startLite({ port = 0, auth = {} } = {}) {
  const mail = [];
  const requests = [];
  let handle;
  const server = serve({ fetch: (request) => handle(request), hostname: '127.0.0.1', port });
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  const connection = await createConnection({ url: ':memory:' });
  const app = new App({
    connection,
    api: { external_url: url },
    auth: {
      enabled: true,
      jwt_secret: JWT_SECRET,
      publishable_key: PUBLISHABLE_KEY,
      site_url: url,
      additional_redirect_urls: ['sample://auth-return', 'http://127.0.0.1:*/**'],
      email: { enable_confirmations: true, max_frequency: '0s' },
      ...auth,
    },
    options: { drivers: { email: { send: async (message) => void mail.unshift(message) } } },
  });
  await app.ensureSystemSchema();
  const standIns = withLinkCodes(withTotp((request) => app.fetch(request), JWT_SECRET));
  handle = async (request) => {
    if (request.method === 'OPTIONS') return preflight(request);
    requests.push(request.url.replace(`${url}/auth/v1`, ''));
    const reply = await standIns(request);
    const headers = new Headers(reply.headers);
    headers.set('Access-Control-Allow-Origin', '*');
    return new Response(reply.body, { status: reply.status, headers });
  };

  const textFor = (email) => mail.find(({ to }) => to === email)?.text;
  return {
    url,
    requests,
    sql: (text, ...values) => connection.exec(text, ...values),
    codeFor: (email) => textFor(email)?.match(/\b\d{6}\b/)[0],
    linkFor: (email) => textFor(email)?.match(/http\S+/)[0],
    /** The settings that make the app's server accept this one's tokens. */
    serverSettings: {
      AUTH_PROVIDER: 'supabase',
      SUPABASE_URL: url,
      SUPABASE_PUBLISHABLE_KEY: PUBLISHABLE_KEY,
      SUPABASE_JWT_SECRET: JWT_SECRET,
    },
    async close() {
      server.close();
      server.closeAllConnections();
      await connection.close();
    },
  };
}
