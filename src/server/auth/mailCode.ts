import type { RequestContext } from '../http/context.ts';
import { countAttempt } from '../http/rateLimit.ts';
import { composeMail } from '../mail/composeMail.ts';
import type { Services } from '../services.ts';
import { MAIL_LIMIT } from './limits.ts';

/**
 * Mails a code to an unverified address, and a notice to a verified one. Every address, known or
 * not, gets a stored code and a call to the mail server, so that neither wrong guesses nor an
 * outage can tell them apart.
 */
export async function mailCode(
  services: Services,
  c: RequestContext,
  email: string,
): Promise<void> {
  const { auth, db, mailer, appName } = services;
  await countAttempt(db, MAIL_LIMIT, email);

  const { internalAdapter } = await auth.$context;
  const found = await internalAdapter.findUserByEmail(email);
  const code = await auth.api.createVerificationOTP({
    body: { email, type: 'email-verification' },
  });
  if (!found) return mailer.check();

  const content = found.user.emailVerified
    ? ({ kind: 'accountExists' } as const)
    : ({ kind: 'code', code } as const);
  await mailer.send(await composeMail(c.var.t, { ...content, to: email, appName }));
}
