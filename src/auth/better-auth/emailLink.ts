import { ApiError } from '../../http';
import { cancelled } from '../device/cancelled';
import type { AuthClient } from './authClient';

const POLL_EVERY_MS = 1500;

/** The user may well be in their mail app, where this one loses its network for a while. */
const mayPass = (error: unknown) =>
  error instanceof ApiError &&
  (error.code === 'BAD_RESPONSE' ||
    error.status === 0 ||
    error.status === 429 ||
    error.status >= 500);

export async function awaitEmailLink(client: AuthClient, attempt: string, signal: AbortSignal) {
  const withdraw = () => void client.post('/email-link/cancel', { attempt }).catch(() => {});
  signal.addEventListener('abort', withdraw);
  try {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_EVERY_MS));
      if (signal.aborted) throw cancelled();
      const reply = await client.post('/email-link/poll', { attempt }).catch((error: unknown) => {
        if (!mayPass(error)) throw error;
      });
      if (reply && reply.status !== 'waiting') return reply;
    }
  } finally {
    signal.removeEventListener('abort', withdraw);
  }
}
