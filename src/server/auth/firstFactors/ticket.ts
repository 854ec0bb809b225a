import * as z from 'zod';

import type { Database } from '../../database/tables.ts';
import { ApiError } from '../../http/ApiError.ts';
import { advanceSignIn } from '../advanceSignIn.ts';
import { token } from '../inputs.ts';
import { signInRoute } from '../route.ts';
import { tokenStore } from '../tokens.ts';
import { findUser } from '../users.ts';

const DEFAULT_SECONDS = 10 * 60;
const MAX_SECONDS = 30 * 24 * 60 * 60;

const tickets = tokenStore<{ userId: string }>('ticket', DEFAULT_SECONDS);

/** Mints a secret that signs the user in once. An enrolled second factor is still demanded. */
export async function createSignInTicket(
  db: Database,
  userId: string,
  { expiresInSeconds: seconds = DEFAULT_SECONDS }: { expiresInSeconds?: number } = {},
): Promise<string> {
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    throw new RangeError(`expiresInSeconds must be from 1 to ${MAX_SECONDS}, not ${seconds}.`);
  }
  if (!(await findUser(db, 'id', userId))) throw new Error(`No user has the id "${userId}".`);
  return tickets.save(db, { userId }, { userId, seconds });
}

export const ticketRoute = signInRoute(
  '/sign-in/ticket',
  { factor: 'ticket', input: z.object({ ticket: token }) },
  async (c, input) => {
    const ticket = await tickets.spend(c.var.db, input.ticket);
    if (!ticket) throw new ApiError(400, 'INVALID_TICKET');
    return advanceSignIn(c, { userId: ticket.userId, firstFactor: 'ticket' });
  },
);
