import { type AddressInfo, createServer } from 'node:net';

import { CommandError } from '../CommandError.ts';

const DEFAULT_PORT = 8081;
const LAST_PORT = 65_535;
const ATTEMPTS = 100;

export function wishedPort(setting: string | undefined): number {
  if (setting === undefined) return DEFAULT_PORT;
  if (/^\d+$/.test(setting) && Number(setting) <= LAST_PORT) return Number(setting);
  throw new CommandError(`PORT must be a whole number from 0 to ${LAST_PORT}, not "${setting}".`);
}

/** Listens for a moment, and resolves to the port that it got or to the error's code. */
function tryListening(port: number, host?: string): Promise<number | string> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', (error: NodeJS.ErrnoException) => resolve(error.code ?? error.message));
    server.listen({ port, host }, () => {
      const address = server.address() as AddressInfo;
      server.close(() => resolve(address.port));
    });
  });
}

async function isFree(port: number): Promise<boolean> {
  // macOS and Windows let one program listen on all addresses and another on localhost, and the
  // browser would then reach the other one.
  for (const host of [undefined, '0.0.0.0', '127.0.0.1', '::1']) {
    const outcome = await tryListening(port, host);
    if (outcome === 'EADDRINUSE' || outcome === 'EACCES') return false;
  }
  return true;
}

/** The first free port from `wish` upwards, or any free port for a wish of 0. */
export async function freePortFrom(wish: number): Promise<number> {
  const last = Math.min(wish + ATTEMPTS, LAST_PORT);
  for (let port = wish; wish !== 0 && port <= last; port += 1) {
    if (await isFree(port)) return port;
  }
  const any = await tryListening(0);
  if (typeof any === 'number') return any;
  throw new CommandError(`No port could be opened (${any}).`);
}
