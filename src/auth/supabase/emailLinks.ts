import { cancelled } from '../device/cancelled';
import { mayPass } from './failures';
import { owesFactor, type Grant } from './grant';
import { launchQuery, onLinkQuery } from './linkArrivals';
import { exchangeCode } from './pkce';
import type { Project } from './project';
import type { Sessions } from './sessions';
import type { Vault } from './vault';

const LOOK_EVERY_MS = 500;

/**
 * A mailed link comes back with a code that only this device can spend, but perhaps to another tab
 * or a later launch. So whoever receives it spends it, and leaves the outcome in the vault.
 */
export function createEmailLinks(project: Project, vault: Vault, sessions: Sessions) {
  let arrived: URLSearchParams | undefined;
  let hasReadLaunch = false;
  let redeeming: Promise<void> | undefined;

  async function spend(code: string | null, verifier: string) {
    if (!code) return 'expired';
    try {
      const grant = await exchangeCode(project, code, verifier);
      if (owesFactor(grant)) return grant;
      await sessions.adopt(grant);
      return 'signedIn';
    } catch (error) {
      if (mayPass(error)) throw error;
      return 'expired';
    }
  }

  async function redeemArrival() {
    if (!hasReadLaunch) [arrived, hasReadLaunch] = [arrived ?? launchQuery(), true];
    const query = arrived;
    const { link } = await vault.read();
    const isAwaited = link && (!link.outcome || link.outcome === 'expired');
    if (isAwaited && (query?.has('code') || query?.has('error'))) {
      const { verifier } = link;
      const outcome = await spend(query.get('code'), verifier);
      await vault.change((now) =>
        now.link?.verifier === verifier ? { link: { verifier, outcome } } : {},
      );
    }
    if (arrived === query) arrived = undefined;
  }

  const redeem = () => (redeeming ??= redeemArrival().finally(() => (redeeming = undefined)));

  return {
    redeem,
    expect: (verifier: string) => vault.change(() => ({ link: { verifier } })),
    withdraw: () => vault.change(() => ({ link: null })),
    subscribe: (onChange: () => void) =>
      onLinkQuery((query) => {
        arrived = query;
        onChange();
      }),
    /** Gives the grant if it still owes a factor, and `null` if the link signed the user in. */
    async wait(verifier: string, signal: AbortSignal): Promise<Grant | null> {
      for (;;) {
        await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
        if (signal.aborted) throw cancelled();
        // The user may well be in their mail app, where this one loses its network for a while.
        await redeem().catch(() => {});
        const { link } = await vault.read();
        if (link?.verifier !== verifier || link.outcome === 'expired') {
          throw project.failure('LINK_EXPIRED');
        }
        if (!link.outcome) continue;
        await vault.change(() => ({ link: null }));
        return link.outcome === 'signedIn' ? null : link.outcome;
      }
    },
  };
}

export type EmailLinks = ReturnType<typeof createEmailLinks>;
