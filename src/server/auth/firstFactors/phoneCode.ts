import * as z from 'zod';

import { textCode } from '../../sms/textCode.ts';
import { advanceSignIn } from '../advanceSignIn.ts';
import { codeError, createCode, spendCode } from '../codes.ts';
import { code, phoneNumber } from '../inputs.ts';
import { countMessage, SMS_LIMIT } from '../limits.ts';
import { signInRoute } from '../route.ts';
import { findUser } from '../users.ts';

const send = signInRoute(
  '/phone-number/send-otp',
  { factor: 'phone_code', input: z.object({ phoneNumber }) },
  async (c, { phoneNumber: to }) => {
    const { services, db, log } = c.var;
    await countMessage(c, SMS_LIMIT, to);
    const user = await findUser(db, 'phoneNumber', to);
    const newCode = await createCode(services, ['phone-sign-in', to], user?.id);
    if (!user) return;
    // Not awaited: the sender's delay or failure would show that the number has an account.
    textCode(c, to, newCode).catch((err) => log.error({ err }, 'SMS_UNAVAILABLE'));
  },
);

const verify = signInRoute(
  '/phone-number/verify',
  { factor: 'phone_code', input: z.object({ phoneNumber, code }) },
  async (c, input) => {
    await spendCode(c.var.services, ['phone-sign-in', input.phoneNumber], input.code);
    const user = await findUser(c.var.db, 'phoneNumber', input.phoneNumber);
    if (!user) throw codeError();
    return advanceSignIn(c, { userId: user.id, firstFactor: 'phone_code' });
  },
);

export const phoneCodeRoutes = [send, verify];
