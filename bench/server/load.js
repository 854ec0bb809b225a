import assert from 'node:assert/strict';
import { connect } from 'node:net';

import { median } from '../median.js';

/** Asks on one connection while `hasMore`. Node's own client would cost as much as the server. */
async function keepAsking({ port, path, headers }, hasMore) {
  const request = `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: ${headers.cookie}\r\n\r\n`;
  const socket = connect(port, '127.0.0.1').setEncoding('latin1');
  let reply = '';
  socket.write(request);
  for await (const chunk of socket) {
    reply += chunk;
    const bodyStart = reply.indexOf('\r\n\r\n') + 4;
    if (bodyStart < 4) continue;
    const length = /^HTTP.1.1 200 .*?^content-length: (\d+)/ims.exec(reply)?.[1];
    assert.ok(length, `Expected a 200 of known length:\n${reply}`);
    if (reply.length < bodyStart + Number(length)) continue;
    if (!hasMore()) return;
    reply = '';
    socket.write(request);
  }
  assert.fail('The server closed the connection.');
}

/** Milliseconds a request, over `requests` of them on `connections` kept-alive connections. */
async function timeRequests(target, { requests, connections }) {
  let left = requests - connections;
  const ask = () => keepAsking(target, () => left-- > 0);
  const started = performance.now();
  await Promise.all(Array.from({ length: connections }, ask));
  return (performance.now() - started) / requests;
}

/** Times two targets in turn. `ratio` is the median, over rounds, of first to second. */
export async function compare(targets, { rounds, warmUp, ...load }) {
  const timed = [];
  for (let round = -warmUp; round < rounds; round += 1) {
    const times = [];
    for (const side of round % 2 ? [0, 1] : [1, 0]) {
      times[side] = await timeRequests(targets[side], load);
    }
    if (round >= 0) timed.push(times);
  }
  return {
    ratio: median(timed.map(([first, second]) => first / second)),
    ms: [0, 1].map((side) => median(timed.map((times) => times[side]))),
  };
}
