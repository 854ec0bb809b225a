import { Hono } from 'hono';

import { startTestServer } from '../../server/testing/testServer.ts';

/** The real server, with a route that says whom it takes a request for. */
export async function startContractServer(settings) {
  const api = new Hono().get('/api/me', async (c) => c.json(await c.var.getUser()));
  const server = await startTestServer({ api }, settings);
  async function userIdFor({ headers }) {
    const { status, json, text } = await server.client(headers).get('/api/me');
    if (status !== 200) throw new Error(`The server answered ${status}: ${text}`);
    return json?.id ?? null;
  }
  return { ...server, userIdFor };
}
