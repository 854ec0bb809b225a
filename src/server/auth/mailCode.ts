import type { RequestContext } from '../http/context.ts';
import { composeMail } from '../mail/composeMail.ts';
import { codeError, createCode, spendCode } from './codes.ts';
import { countMessage, MAIL_LIMIT } from './limits.ts';
import { findUser, type StoredUser } from './users.ts';

const MAIL_KINDS = {
  'email-verification': 'code',
  'sign-in': 'signInCode',
  'forget-password': 'resetCode',
} as const;

type Purpose = keyof typeof MAIL_KINDS;

/**
 * Mails a code to an account's address. Every address, known or not, gets a stored code and a call
 * to the mail server, so that neither wrong guesses nor an outage can tell them apart.
 */
export async function mailCode(c: RequestContext, purpose: Purpose, email: string): Promise<void> {
  const { services, t } = c.var;
  const { db, mailer, appName } = services;
  await countMessage(c, MAIL_LIMIT, email);

  const user = await findUser(db, 'email', email);
  const code = await createCode(services, [purpose, email], user?.id);
  if (!user) return mailer.check();

  const content =
    purpose === 'email-verification' && user.emailVerified
      ? ({ kind: 'accountExists' } as const)
      : { kind: MAIL_KINDS[purpose], code };
  await mailer.send(await composeMail(t, { ...content, to: email, appName }));
}

/** Gives the account that the code was mailed to. */
export async function spendMailedCode(
  c: RequestContext,
  purpose: Purpose,
  { email, otp }: { email: string; otp: string },
): Promise<StoredUser> {
  await spendCode(c.var.services, [purpose, email], otp);
  const user = await findUser(c.var.db, 'email', email);
  if (!user) throw codeError();
  return user;
}
