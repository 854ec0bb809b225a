import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';

/** How `keelson start` tells Metro where the API listens. */
export const API_PORT_VARIABLE = 'KEELSON_API_PORT';

type Next = (error?: unknown) => void;
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: Next) => void;

const API_PATH = /^\/api(?:[/?]|$)/;

/** The API trusts this proxy, so nothing that a client says of its own address may reach it. */
const CLIENT_CLAIM = /^(?:forwarded|x-forwarded-.*|x-real-ip)$/;

function unavailable(response: ServerResponse, message: string): void {
  response.writeHead(503, { 'content-type': 'application/json', 'retry-after': '1' });
  response.end(JSON.stringify({ code: 'API_UNAVAILABLE', message }));
}

function forward(request: IncomingMessage, response: ServerResponse, port: number): void {
  const peer = request.socket.remoteAddress;
  if (peer === undefined) return void response.destroy();

  const kept = Object.entries(request.headers).filter(([name]) => !CLIENT_CLAIM.test(name));
  const upstream = http.request({
    host: '127.0.0.1',
    port,
    method: request.method,
    path: request.url,
    headers: {
      ...Object.fromEntries(kept),
      'x-forwarded-for': peer.replace(/^::ffff:(?=\d+\.)/, ''),
    },
    // A pooled connection would be dead after each restart of the API.
    agent: false,
  });

  upstream.on('response', (reply) => {
    response.writeHead(reply.statusCode ?? 502, reply.headers);
    pipeline(reply, response, () => {});
  });
  upstream.on('error', () => {
    if (response.headersSent) return;
    unavailable(response, 'The API is not running. The terminal of "npm start" says why.');
  });
  response.on('close', () => upstream.destroy());
  request.pipe(upstream);
}

/** Sends `/api` and all below it to the API on this machine, and the rest to Metro. */
export function withApiProxy(metro: Middleware, port: number | undefined): Middleware {
  return (request, response, next) => {
    if (!API_PATH.test(request.url ?? '')) return metro(request, response, next);
    if (port !== undefined) return forward(request, response, port);
    unavailable(response, 'Expo was started without the API. Run "npm start" for both.');
  };
}
