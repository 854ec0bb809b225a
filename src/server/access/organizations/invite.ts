import { randomUUID } from 'node:crypto';

import { secondsFromNow } from '../../database/tables.ts';
import { ApiError } from '../../http/ApiError.ts';
import { countAttempt, type Limit } from '../../http/rateLimit.ts';
import { composeMail } from '../../mail/composeMail.ts';
import { assertKnown } from '../roles.ts';
import { MANAGE_MEMBERS } from '../rules.ts';
import type { Scope } from '../requireAccess.ts';
import { openInvitations } from './invitations.ts';
import { actAsMember, activeOrganization, assertNotAbove, type Acting } from './membership.ts';

const HOUR = 60 * 60;
const LIFETIME = 7 * 24 * HOUR;
const SENDER_LIMIT: Limit = { name: 'invite-from', max: 50, seconds: HOUR };
// Apart from the limit on codes, so that invitations can't keep someone from signing in.
const RECIPIENT_LIMIT: Limit = { name: 'invite-to', max: 5, seconds: HOUR };

interface Invitee {
  email: string;
  role: string;
}

/** Looks only at this organisation, so nothing depends on whether the address has an account. */
async function assertMayInvite(acting: Acting, { email, role }: Invitee): Promise<void> {
  const { db, rules, self } = acting;
  assertKnown('role', rules.organizationRoles, role);
  assertNotAbove(acting, role);

  const member = await db
    .selectFrom('keelsonMember as member')
    .innerJoin('user', 'user.id', 'member.userId')
    .select('member.id')
    .where('member.organizationId', '=', self.organizationId)
    .where('user.email', '=', email)
    .executeTakeFirst();
  if (member) {
    const fields = { email: 'server.errors.ALREADY_A_MEMBER' };
    throw new ApiError(409, 'ALREADY_A_MEMBER', { fields });
  }

  const replaced = await openInvitations(db)
    .select('role')
    .where('organizationId', '=', self.organizationId)
    .where('email', '=', email)
    .executeTakeFirst();
  if (replaced) assertNotAbove(acting, replaced.role);
}

async function store({ db, self }: Acting, { email, role }: Invitee): Promise<void> {
  const terms = { role, inviterId: self.id, expiresAt: secondsFromNow(LIFETIME) };
  await db
    .insertInto('keelsonInvitation')
    .values({ id: randomUUID(), organizationId: self.organizationId, email, ...terms })
    .onConflict((conflict) => conflict.columns(['organizationId', 'email']).doUpdateSet(terms))
    .execute();
}

/** Mails first, outside any transaction, so that an invitation that wasn't sent isn't listed. */
export async function invite(c: Scope, invitee: Invitee): Promise<void> {
  const { db, mailer, appName, settings } = c.var.services;
  const { user, organization } = await activeOrganization(c);
  await actAsMember(c, MANAGE_MEMBERS, (acting) => assertMayInvite(acting, invitee));
  await countAttempt(db, SENDER_LIMIT, user.id);
  await countAttempt(db, RECIPIENT_LIMIT, invitee.email);

  const mail = await composeMail(c.var.t, {
    kind: 'invitation',
    to: invitee.email,
    appName,
    link: settings.publicUrl,
    values: { organization: organization.name },
  });
  await mailer.send(mail);

  await actAsMember(c, MANAGE_MEMBERS, async (acting) => {
    await assertMayInvite(acting, invitee);
    await store(acting, invitee);
  });
}
