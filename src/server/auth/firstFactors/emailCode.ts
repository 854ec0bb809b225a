import * as z from 'zod';

import { assertMaySignIn } from '../../access/index.ts';
import { advanceSignIn, newPasswordChallenges, signInExpired } from '../advanceSignIn.ts';
import { code, email, newPassword, token } from '../inputs.ts';
import { mailCode, spendMailedCode } from '../mailCode.ts';
import { changePassword } from '../passwords.ts';
import { assertEnabled, signInRoute } from '../route.ts';
import { claimAccount } from '../users.ts';

const FACTORS = {
  'email-verification': 'password',
  'sign-in': 'email_code',
  'forget-password': 'reset_password_email_code',
} as const;

const purposes = z.enum(['email-verification', 'sign-in', 'forget-password']);

const send = signInRoute(
  '/email-otp/send-verification-otp',
  { identifier: 'email', input: z.object({ email, type: purposes }) },
  (c, input) => {
    assertEnabled(c, { factor: FACTORS[input.type] });
    return mailCode(c, input.type, input.email);
  },
);

function verifyRoute(
  path: '/sign-in/email-otp' | '/password-reset/verify',
  purpose: 'sign-in' | 'forget-password',
) {
  const factor = FACTORS[purpose];
  return signInRoute(path, { factor, input: z.object({ email, otp: code }) }, async (c, input) => {
    const user = await spendMailedCode(c, purpose, input);
    await claimAccount(c.var.db, user);
    return advanceSignIn(c, { userId: user.id, firstFactor: factor });
  });
}

const completeReset = signInRoute(
  '/password-reset/complete',
  {
    factor: 'reset_password_email_code',
    input: z.object({
      challenge: token,
      password: newPassword,
      signOutOfOtherSessions: z.boolean().default(true),
    }),
  },
  async (c, input) => {
    const progress = await newPasswordChallenges.spend(c.var.db, input.challenge);
    if (!progress) throw signInExpired();
    await assertMaySignIn(c.var.services, progress.userId);
    await changePassword(c, progress.userId, input);
    return advanceSignIn(c, { ...progress, hasNewPassword: true });
  },
);

export const emailCodeRoutes = [
  send,
  verifyRoute('/sign-in/email-otp', 'sign-in'),
  verifyRoute('/password-reset/verify', 'forget-password'),
  completeReset,
];
