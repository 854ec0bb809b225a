import { sql } from 'kysely';

import type { Organization, SessionReply, User } from '../../wire/session.ts';
import { readCompiled } from '../database/readCompiled.ts';
import type { RequestContext } from '../http/context.ts';
import type { Services } from '../services.ts';
import { accessOf, type AccessRules } from './rules.ts';
import { readSessionToken } from './sessionToken.ts';
import { shownEmail } from './shownEmail.ts';

/**
 * Whoever holds a live session. While `task !== null` the session is pending: it may use the
 * organisation routes, and `requireUser`, `getUser` and `requireAccess` must refuse it.
 */
export type Caller = SessionReply & { signedInAt: Date };

interface Row extends User {
  email: string;
  role: string;
  plan: string | null;
  sessionId: string;
  signedInAt: string;
  expiresAt: string;
  activeOrganizationId: string | null;
}

type Membership = Organization & { plan: string | null };

const selectSession = () => sql`
    select u."id", u."name", u."email", u."image", u."username", u."phoneNumber", u."role",
      u."plan", s."id" as "sessionId", s."createdAt" as "signedInAt", s."expiresAt",
      s."activeOrganizationId"
    from "session" s
    join "user" u on u."id" = s."userId"
    where s."token" = ${''} and u."bannedAt" is null`;

// Apart, because joining its tables slows down every session that has no organisation.
const selectMembership = () => sql`
    select o."id", o."name", o."plan", m."role"
    from "keelsonMember" m
    join "keelsonOrganization" o on o."id" = m."organizationId"
    where m."organizationId" = ${''} and m."userId" = ${''}`;

function toCaller(rules: AccessRules, row: Row, membership: Membership | null = null): Caller {
  const { id, name, email, image, username, phoneNumber } = row;
  const organization = membership && {
    id: membership.id,
    name: membership.name,
    role: membership.role,
  };
  return {
    session: { id: row.sessionId },
    user: { id, name, email: shownEmail(email), image, username, phoneNumber },
    access: accessOf(rules, row, membership),
    organization,
    task: rules.requireOrganization && !organization ? 'choose_organization' : null,
    signedInAt: new Date(row.signedInAt),
  };
}

/** Indexed reads and no cache, so a revoked session, a ban or a lost role counts at once. */
export async function readSession({ auth, accessRules }: Services, c: RequestContext) {
  const { authCookies, secret } = await auth.$context;
  const token = readSessionToken(c, authCookies.sessionToken.name, secret);
  if (token === undefined) return null;
  // The request's own connection, which may be a transaction that holds SQLite's only one.
  const db = c.get('db');
  const [row] = await readCompiled<Row>(db, 'session', selectSession, [token]);
  if (!row) return null;

  const msLeft = new Date(row.expiresAt).getTime() - Date.now();
  if (!(msLeft > 0)) return null;

  const { activeOrganizationId, id } = row;
  const [membership] = activeOrganizationId
    ? await readCompiled<Membership>(db, 'membership', selectMembership, [activeOrganizationId, id])
    : [];
  return { caller: toCaller(accessRules, row, membership), msLeft };
}

export async function readCaller(services: Services, c: RequestContext): Promise<Caller | null> {
  return (await readSession(services, c))?.caller ?? null;
}
