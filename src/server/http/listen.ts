import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

import { CommandError, messageOf } from '../process/CommandError.ts';
import type { Settings } from '../settings/readSettings.ts';

const GRACE_MS = 8000;

export interface Listener {
  port: number;
  close(): Promise<void>;
}

function explain(error: unknown, { port, host }: Settings): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Stop what is using it, or set PORT to another.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Set PORT to another, such as 3000.`;
    default:
      return `Can't listen on ${host ?? 'port'} ${port}: ${messageOf(error)}. Check HOST and PORT.`;
  }
}

/** Lets requests in progress finish, for a while. */
async function drain(server: Server): Promise<void> {
  // A kept-alive connection that turns idle after close() would otherwise wait for its time-out.
  const idleCheck = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(idleCheck);
  clearTimeout(deadline);
}

export async function listen(handler: RequestListener, settings: Settings): Promise<Listener> {
  // Outlasts the 60 seconds for which load balancers commonly reuse an idle connection.
  const server = createServer({ keepAliveTimeout: 65_000 }, handler);
  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    throw new CommandError(explain(error, settings));
  }
  return { port: (server.address() as AddressInfo).port, close: () => drain(server) };
}
