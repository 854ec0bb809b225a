import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

const refuse = (status, code) => [status, { errors: [{ code, message: `Refused: ${code}` }] }];

function failure(error, token) {
  return { status: 'error', message: `"${token}" failed: ${error}`, details: { error } };
}

/** A loopback stand-in for Expo's push service, with its documented replies and limits. */
export async function startExpoPushService() {
  const blank = () => ({
    requests: [],
    accepted: [],
    /** By token: `ticket` or `receipt` (an error's name), `project`, `receiptIsLate`. */
    devices: {},
    /** Statuses with which to answer the next requests. */
    outages: [],
    accessToken: undefined,
  });
  const service = blank();
  const tokenOfReceipt = new Map();

  function ticketFor(message) {
    const isTooBig = Buffer.byteLength(JSON.stringify(message)) > 4096;
    const error = isTooBig ? 'MessageTooBig' : service.devices[message.to]?.ticket;
    if (error) return failure(error, message.to);
    const id = randomUUID();
    tokenOfReceipt.set(id, message.to);
    service.accepted.push(message);
    return { status: 'ok', id };
  }

  function send(messages) {
    if (messages.length > 100) return refuse(400, 'PUSH_TOO_MANY_NOTIFICATIONS');
    const projects = new Set(messages.map(({ to }) => service.devices[to]?.project));
    if (projects.size > 1) return refuse(400, 'PUSH_TOO_MANY_EXPERIENCE_IDS');
    return [200, { data: messages.map(ticketFor) }];
  }

  function getReceipts({ ids }) {
    if (ids.length > 1000) return refuse(400, 'PUSH_TOO_MANY_RECEIPTS');
    const data = {};
    for (const id of ids) {
      const token = tokenOfReceipt.get(id);
      const { receipt, receiptIsLate } = service.devices[token] ?? {};
      if (token && !receiptIsLate) data[id] = receipt ? failure(receipt, token) : { status: 'ok' };
    }
    return [200, { data }];
  }

  function answer({ url, headers }, body) {
    const action = url.replace('/--/api/v2/push/', '');
    service.requests.push({ action, body });
    const outage = service.outages.shift();
    if (outage) return refuse(outage, outage === 429 ? 'TOO_MANY_REQUESTS' : 'INTERNAL_ERROR');
    if (service.accessToken && headers.authorization !== `Bearer ${service.accessToken}`) {
      return refuse(401, 'UNAUTHORIZED');
    }
    return { send, getReceipts }[action](body);
  }

  const server = createServer(async (request, response) => {
    const bytes = await buffer(request);
    const isZipped = request.headers['content-encoding'] === 'gzip';
    const [status, reply] = answer(request, JSON.parse(`${isZipped ? gunzipSync(bytes) : bytes}`));
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(service, {
    url: `http://127.0.0.1:${server.address().port}`,
    reset: () => Object.assign(service, blank()),
    close: () => server.close().closeAllConnections(),
  });
}
