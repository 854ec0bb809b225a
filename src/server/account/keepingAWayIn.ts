import type { AuthMethods, FirstFactor } from '../../wire/signIn.ts';
import { changeUser, findUser, realEmail } from '../auth/users.ts';
import type { Database } from '../database/tables.ts';
import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import { readCredentials } from './details.ts';

/** Counts only what the server offers now. A ticket isn't the user's to make, so it doesn't count. */
async function hasWayIn(db: Database, methods: AuthMethods, userId: string): Promise<boolean> {
  const user = await findUser(db, 'id', userId);
  if (!user) return false;
  const { hasPassword, passkeys, connections } = await readCredentials(db, userId);
  const values = { email: realEmail(user), username: user.username, phone: user.phoneNumber };
  const isNamed = methods.identifiers.some((kind) => kind !== 'wallet' && values[kind]);
  const isConnected = (id: string) => connections.some(({ provider }) => provider === id);
  const hasProvider = methods.providers.some(({ id }) => isConnected(id));

  const usable: Record<FirstFactor, unknown> = {
    password: hasPassword && isNamed,
    email_code: values.email,
    email_link: values.email,
    reset_password_email_code: values.email,
    phone_code: values.phone,
    oauth: hasProvider,
    id_token: hasProvider,
    passkey: passkeys.length > 0,
    wallet: isConnected('wallet'),
    ticket: false,
  };
  return methods.firstFactors.some((factor) => usable[factor]);
}

/** Runs a removal, and undoes it if it took the account's last way in. */
export function keepingAWayIn(
  c: RequestContext,
  userId: string,
  remove: (transaction: Database) => Promise<void>,
): Promise<void> {
  const { methods } = c.var.services;
  return changeUser(c.var.db, userId, async (db) => {
    const hadOne = await hasWayIn(db, methods, userId);
    await remove(db);
    if (hadOne && !(await hasWayIn(db, methods, userId))) throw new ApiError(409, 'LAST_WAY_IN');
  });
}
