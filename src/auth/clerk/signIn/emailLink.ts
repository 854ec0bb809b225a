import type { SignInResource } from '@clerk/expo/types';

import { cancelled } from '../../device/cancelled';
import { refusal, toApiError } from '../errors';

const POLL_EVERY_MS = 1500;

/** Clerk's own wait can't be stopped, and gives up at the first request that fails. */
export async function awaitEmailLink(resource: SignInResource, signal: AbortSignal) {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_EVERY_MS));
    if (signal.aborted) throw cancelled();
    await resource.reload().catch((error: unknown) => {
      const { status } = toApiError(error);
      if (status >= 400 && status < 500 && status !== 429) throw error;
    });
    if (signal.aborted) throw cancelled();
    const { status } = resource.firstFactorVerification;
    if (status === 'verified') return;
    if (status !== 'unverified') throw refusal('LINK_EXPIRED', 'expired');
  }
}
