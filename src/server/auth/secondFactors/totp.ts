import { createOTP } from '@better-auth/utils/otp';
import {
  constantTimeEqual,
  generateRandomString,
  symmetricDecrypt,
  symmetricEncrypt,
} from 'better-auth/crypto';

import type { Services } from '../../services.ts';

const STEP_MS = 30_000;
const FORMAT = 'v1:';

export async function createTotp({ auth, appName }: Services, accountName: string) {
  const key = generateRandomString(20);
  const uri = createOTP(key).url(appName, accountName);
  return {
    // Some authenticators show the "+" of a form-encoded space.
    uri: uri.replaceAll('+', '%20'),
    secret: new URL(uri).searchParams.get('secret') ?? '',
    sealed: FORMAT + (await symmetricEncrypt({ key: auth.options.secret, data: key })),
  };
}

/** Gives the time step that the code belongs to, allowing for a clock that is one step off. */
export async function findStep({ auth, log }: Services, sealed: string, code: string) {
  const data = sealed.slice(FORMAT.length);
  const key = await symmetricDecrypt({ key: auth.options.secret, data }).catch(() => {
    log.warn(
      'An authenticator was set up under another AUTH_SECRET. Its owner needs a backup code.',
    );
  });
  if (!key) return undefined;
  const now = Math.floor(Date.now() / STEP_MS);
  for (const step of [now + 1, now, now - 1]) {
    if (constantTimeEqual(await createOTP(key).hotp(step), code)) return step;
  }
  return undefined;
}

/** Each step works once, and never after a later one. */
export async function spendTotp(services: Services, userId: string, code: string) {
  const { db } = services;
  const enrolment = await db
    .selectFrom('keelsonSecondFactor')
    .select('secret')
    .where('userId', '=', userId)
    .where('strategy', '=', 'totp')
    .executeTakeFirst();
  const step = enrolment?.secret && (await findStep(services, enrolment.secret, code));
  if (!step) return false;
  const { numUpdatedRows } = await db
    .updateTable('keelsonSecondFactor')
    .set({ lastStep: step })
    .where('userId', '=', userId)
    .where('strategy', '=', 'totp')
    .where('lastStep', '<', step)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
