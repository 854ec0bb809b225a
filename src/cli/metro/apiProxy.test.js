import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

import { expect, onTestFinished, test } from 'vitest';

import { withApiProxy } from './apiProxy.ts';

async function listen(handler) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return server.address().port;
}

async function proxy() {
  const apiPort = await listen(async (request, response) => {
    response.writeHead(201, { 'set-cookie': ['a=1', 'b=2'] });
    response.end(
      JSON.stringify({ ...request.headers, url: request.url, body: await text(request) }),
    );
  });
  return listen(withApiProxy((_, response) => response.end('metro'), apiPort));
}

test("the API gets the request with the peer's address, whatever the client claims", async () => {
  const port = await proxy();
  const headers = {
    host: 'phone.example.com',
    forwarded: 'for=192.0.2.1',
    'x-forwarded-for': '192.0.2.1',
    'x-forwarded-host': 'localhost',
    'x-real-ip': '192.0.2.1',
  };
  const request = http.request(`http://127.0.0.1:${port}/api/x?q=1`, { method: 'POST', headers });
  const [response] = await once(request.end('café'), 'response');

  expect(response.statusCode).toBe(201);
  expect(response.headers['set-cookie']).toEqual(['a=1', 'b=2']);
  expect(JSON.parse(await text(response))).toEqual({
    url: '/api/x?q=1',
    body: 'café',
    host: 'phone.example.com',
    'x-forwarded-for': '127.0.0.1',
    'content-length': '5',
    connection: expect.any(String),
  });
});

test('a page whose name only begins with "api" stays with Metro', async () => {
  const response = await fetch(`http://127.0.0.1:${await proxy()}/apiary`);
  expect(await response.text()).toBe('metro');
});

test('without an API the answer is a JSON 503', async () => {
  const port = await listen(withApiProxy(() => {}, undefined));
  const response = await fetch(`http://127.0.0.1:${port}/api/health`);

  expect(response.status).toBe(503);
  expect(await response.json()).toEqual({ code: 'API_UNAVAILABLE', message: expect.any(String) });
});
