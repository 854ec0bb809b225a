import type { RequestContext } from '../http/context.ts';
import { composeMail } from '../mail/composeMail.ts';
import { findUser, realEmail, type StoredUser } from './users.ts';

/** Names the words under `server.changes` in the locale files. */
export type Change =
  | 'passwordChanged'
  | 'emailChanged'
  | 'phoneChanged'
  | 'secondFactorAdded'
  | 'secondFactorRemoved'
  | 'backupCodesReplaced'
  | 'passkeyAdded'
  | 'passkeyRemoved'
  | 'connectionAdded'
  | 'connectionRemoved';

/** Mails the owner about a change. The change is already made, so a mail outage only gets logged. */
export async function notifyOwner(
  c: RequestContext,
  owner: string | StoredUser,
  change: Change,
): Promise<void> {
  const { db, mailer, appName } = c.var.services;
  const user = typeof owner === 'string' ? await findUser(db, 'id', owner) : owner;
  const to = user?.emailVerified && realEmail(user);
  if (!to) return;
  const values = { change: c.var.t(`server.changes.${change}`) };
  await mailer
    .send(await composeMail(c.var.t, { kind: 'accountChanged', to, appName, values }))
    .catch((err) => c.var.log.warn({ err }, `The notice "${change}" was not mailed.`));
}
