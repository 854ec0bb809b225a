import * as z from 'zod';

import type { SecondFactor } from '../../../wire/signIn.ts';
import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext } from '../../http/context.ts';
import { countAttempt, refundAttempt } from '../../http/rateLimit.ts';
import { textCode } from '../../sms/textCode.ts';
import { advanceSignIn, secondFactorChallenges, signInExpired } from '../advanceSignIn.ts';
import { codeError, createCode, spendCode } from '../codes.ts';
import { anyCode, token } from '../inputs.ts';
import { SECOND_FACTOR_LIMITS, SECOND_STEP_SMS_LIMIT } from '../limits.ts';
import { signInRoute } from '../route.ts';
import { findUser } from '../users.ts';
import { spendBackupCode } from './backupCodes.ts';
import { spendTotp } from './totp.ts';

async function openChallenge(c: RequestContext, challenge: string, strategy: SecondFactor) {
  const found = await secondFactorChallenges.peek(c.var.db, challenge);
  if (!found) throw signInExpired();
  if (!found.factors.includes(strategy)) throw new ApiError(403, 'METHOD_DISABLED');
  return found.progress;
}

const send = signInRoute(
  '/two-factor/send-otp',
  { input: z.object({ challenge: token }) },
  async (c, { challenge }) => {
    const { services, db } = c.var;
    const { userId } = await openChallenge(c, challenge, 'phone_code');
    const to = (await findUser(db, 'id', userId))?.phoneNumber;
    if (!to) throw signInExpired();
    await countAttempt(db, SECOND_STEP_SMS_LIMIT, userId);
    await textCode(c, to, await createCode(services, ['second-step', challenge]));
  },
);

const verify = signInRoute(
  '/two-factor/verify',
  {
    input: z.object({
      challenge: token,
      strategy: z.enum(['totp', 'phone_code', 'backup_code']),
      code: anyCode,
    }),
  },
  async (c, { challenge, strategy, code }) => {
    const { services, db } = c.var;
    const progress = await openChallenge(c, challenge, strategy);
    const { userId } = progress;
    for (const limit of SECOND_FACTOR_LIMITS) await countAttempt(db, limit, userId);

    if (strategy === 'phone_code') {
      await spendCode(services, ['second-step', challenge], code);
    } else if (strategy === 'totp') {
      if (!(await spendTotp(services, userId, code))) throw codeError('INVALID_TOTP');
    } else if (!(await spendBackupCode(db, userId, code))) {
      throw codeError('INVALID_BACKUP_CODE');
    }

    for (const limit of SECOND_FACTOR_LIMITS) await refundAttempt(db, limit, userId);
    if (!(await secondFactorChallenges.spend(db, challenge))) throw signInExpired();
    return advanceSignIn(c, { ...progress, hasSecondFactor: true });
  },
);

export const secondStepRoutes = [send, verify];
