import * as z from 'zod';

import { codeError } from '../auth/codes.ts';
import { code } from '../auth/inputs.ts';
import { notifyOwner } from '../auth/notifyOwner.ts';
import { accountRoute } from '../auth/route.ts';
import { replaceBackupCodes } from '../auth/secondFactors/backupCodes.ts';
import { enrol, enrolledFactors, unenrol } from '../auth/secondFactors/enrolment.ts';
import { createTotp, findStep } from '../auth/secondFactors/totp.ts';
import { tokenStore } from '../auth/tokens.ts';
import { changeUser, findUser } from '../auth/users.ts';
import { ApiError } from '../http/ApiError.ts';
import { accountName } from './accountName.ts';

// Kept by user and apart from the enrolment, so that an authenticator in use works until its
// replacement is confirmed, even if the user has to sign in again half-way.
const setUps = tokenStore<{ sealed: string }>('totp-set-up', 30 * 60);

const startTotp = accountRoute(
  '/account/totp/start',
  { secondFactor: 'totp' },
  async (c, { user }) => {
    const { uri, secret, sealed } = await createTotp(c.var.services, accountName(user));
    await setUps.save(c.var.db, { sealed }, { token: user.id, userId: user.id });
    return { uri, secret };
  },
);

const verifyTotp = accountRoute(
  '/account/totp/verify',
  { secondFactor: 'totp', input: z.object({ code }) },
  async (c, { user: { id: userId } }, input) => {
    const setUp = await setUps.peek(c.var.db, userId);
    if (!setUp) throw codeError('SET_UP_EXPIRED');
    const lastStep = await findStep(c.var.services, setUp.sealed, input.code);
    if (!lastStep) throw codeError('INVALID_TOTP');
    return enrol(c, { userId, strategy: 'totp', secret: setUp.sealed, lastStep }, async (db) => {
      if (!(await setUps.spend(db, userId))) throw codeError('SET_UP_EXPIRED');
    });
  },
);

const enablePhone = accountRoute(
  '/account/phone-factor/enable',
  { secondFactor: 'phone_code' },
  (c, { user: { id: userId } }) =>
    enrol(c, { userId, strategy: 'phone_code', secret: null, lastStep: 0 }, async (db) => {
      const user = await findUser(db, 'id', userId);
      if (!user?.phoneNumber) throw new ApiError(409, 'PHONE_NUMBER_REQUIRED');
    }),
);

const remove = accountRoute(
  '/account/second-factor/remove',
  { input: z.object({ strategy: z.enum(['totp', 'phone_code']) }) },
  (c, { user }, { strategy }) => unenrol(c, user.id, strategy),
);

const newBackupCodes = accountRoute(
  '/account/backup-codes',
  { secondFactor: 'backup_code' },
  async (c, { user }) => {
    const backupCodes = await changeUser(c.var.db, user.id, async (db) => {
      const factors = await enrolledFactors(db, user.id);
      if (factors.length === 0) throw new ApiError(409, 'SECOND_FACTOR_REQUIRED');
      return replaceBackupCodes(db, user.id);
    });
    await notifyOwner(c, user.id, 'backupCodesReplaced');
    return { backupCodes };
  },
);

export const twoStepRoutes = [startTotp, verifyTotp, enablePhone, remove, newBackupCodes];
