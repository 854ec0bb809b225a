import * as z from 'zod';

import { createCode, spendCode } from '../auth/codes.ts';
import { code, email, phoneNumber } from '../auth/inputs.ts';
import { countMessage, MAIL_LIMIT, NEW_CONTACT_LIMIT, SMS_LIMIT } from '../auth/limits.ts';
import { notifyOwner } from '../auth/notifyOwner.ts';
import { accountRoute } from '../auth/route.ts';
import { enrolledFactors } from '../auth/secondFactors/enrolment.ts';
import { revokeTokens } from '../auth/tokens.ts';
import { changeUser, findUser, placeholderEmail, updateUser } from '../auth/users.ts';
import { ApiError } from '../http/ApiError.ts';
import { countAttempt } from '../http/rateLimit.ts';
import { composeMail } from '../mail/composeMail.ts';
import { textCode } from '../sms/textCode.ts';
import { keepingAWayIn } from './keepingAWayIn.ts';

// A code goes out whether or not the address or number is taken. Only someone who then proves that
// it is theirs learns that it has an account.
function taken(field: string, error: Uppercase<string>): ApiError {
  const message = `server.errors.${error}`;
  return new ApiError(409, error, { fields: { [field]: message, code: message } });
}

const startEmail = accountRoute(
  '/account/email/start',
  { input: z.object({ email }) },
  async (c, { user }, { email: to }) => {
    const { services, db, t } = c.var;
    await countAttempt(db, NEW_CONTACT_LIMIT, user.id);
    await countMessage(c, MAIL_LIMIT, to);
    const newCode = await createCode(services, ['new-email', user.id, to]);
    const content = { kind: 'code', code: newCode, to, appName: services.appName } as const;
    await services.mailer.send(await composeMail(t, content));
  },
);

const verifyEmail = accountRoute(
  '/account/email/verify',
  { input: z.object({ email, code }) },
  async (c, { user }, input) => {
    await spendCode(c.var.services, ['new-email', user.id, input.email], input.code);
    const before = await findUser(c.var.db, 'id', user.id);
    await changeUser(c.var.db, user.id, async (db) => {
      const holder = await findUser(db, 'email', input.email);
      if (holder && holder.id !== user.id) {
        if (holder.emailVerified) throw taken('email', 'EMAIL_TAKEN');
        // A sign-up that nobody finished has no claim on the address.
        await updateUser(db, holder.id, { email: placeholderEmail() });
      }
      await updateUser(db, user.id, { email: input.email, emailVerified: true });
      await revokeTokens(db, user.id);
    });
    if (before && before.email !== input.email) await notifyOwner(c, before, 'emailChanged');
  },
);

const startPhone = accountRoute(
  '/account/phone/start',
  { input: z.object({ phoneNumber }) },
  async (c, { user }, { phoneNumber: to }) => {
    const { services, db } = c.var;
    const { identifiers, secondFactors } = services.methods;
    if (!identifiers.includes('phone') && !secondFactors.includes('phone_code')) {
      throw new ApiError(403, 'METHOD_DISABLED');
    }
    await countAttempt(db, NEW_CONTACT_LIMIT, user.id);
    await countMessage(c, SMS_LIMIT, to);
    await textCode(c, to, await createCode(services, ['new-phone', user.id, to]));
  },
);

const verifyPhone = accountRoute(
  '/account/phone/verify',
  { input: z.object({ phoneNumber, code }) },
  async (c, { user }, input) => {
    await spendCode(c.var.services, ['new-phone', user.id, input.phoneNumber], input.code);
    await changeUser(c.var.db, user.id, async (db) => {
      const holder = await findUser(db, 'phoneNumber', input.phoneNumber);
      if (holder && holder.id !== user.id) throw taken('phoneNumber', 'PHONE_NUMBER_TAKEN');
      await updateUser(db, user.id, { phoneNumber: input.phoneNumber });
      await revokeTokens(db, user.id);
    });
    await notifyOwner(c, user.id, 'phoneChanged');
  },
);

const removePhone = accountRoute('/account/phone/remove', {}, async (c, { user }) => {
  await keepingAWayIn(c, user.id, async (db) => {
    const isSecondFactor = (await enrolledFactors(db, user.id)).includes('phone_code');
    if (isSecondFactor) throw new ApiError(409, 'PHONE_IS_SECOND_FACTOR');
    await updateUser(db, user.id, { phoneNumber: null });
    await revokeTokens(db, user.id);
  });
  if (user.phoneNumber) await notifyOwner(c, user.id, 'phoneChanged');
});

export const contactRoutes = [startEmail, verifyEmail, startPhone, verifyPhone, removePhone];
