import { getIP } from 'better-auth/api';

import type { RequestContext } from '../http/context.ts';
import { countAttempt, type Limit } from '../http/rateLimit.ts';

const MINUTE = 60;
const HOUR = 60 * MINUTE;

/** For one recipient, whoever asks. These also cap how many codes there are to guess at. */
export const MAIL_LIMIT: Limit = { name: 'mail', max: 10, seconds: HOUR };
export const SMS_LIMIT: Limit = { name: 'sms', max: 10, seconds: HOUR };

/** Apart from those, so that a stranger who asks for codes can't block a second step. */
export const SECOND_STEP_SMS_LIMIT: Limit = { name: 'second-step-sms', max: 10, seconds: HOUR };

/** For one account, which could otherwise send codes to any number of addresses or phones. */
export const NEW_CONTACT_LIMIT: Limit = { name: 'new-contact', max: 10, seconds: HOUR };

/** For one identifier from one network, so that a lone stranger can't lock its owner out. */
export const PASSWORD_LIMIT: Limit = { name: 'password', max: 10, seconds: 5 * MINUTE };

/** For one identifier from all networks together. */
export const SPREAD_PASSWORD_LIMIT: Limit = {
  name: 'spread-password',
  max: 30,
  seconds: 10 * MINUTE,
};

/** For one account, across challenges. Only someone with a first factor can use them up. */
export const SECOND_FACTOR_LIMITS: Limit[] = [
  { name: 'second-factor', max: 10, seconds: 15 * MINUTE },
  { name: 'second-factor-day', max: 50, seconds: 24 * HOUR },
];

/** The caller's address or, for IPv6, the /64 block, all of which one subscriber can use. */
export function networkOf(c: RequestContext): string {
  const { clientAddress } = c.var;
  return getIP(new Headers({ 'X-Forwarded-For': clientAddress }), {}) ?? clientAddress;
}

/** One network gets only part of a recipient's allowance, so a lone stranger can't use it all up. */
export async function countMessage(c: RequestContext, limit: Limit, to: string): Promise<void> {
  const share = { ...limit, name: `${limit.name}-network`, max: Math.ceil(limit.max * 0.7) };
  await countAttempt(c.var.db, share, `${to} ${networkOf(c)}`);
  await countAttempt(c.var.db, limit, to);
}
