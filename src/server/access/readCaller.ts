import { sql } from 'kysely';

import type { SessionReply, User } from '../../wire/session.ts';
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
  organizationId: string | null;
  organizationName: string;
  organizationPlan: string | null;
  memberRole: string;
}

const selectSession = () => sql`
    select u."id", u."name", u."email", u."image", u."username", u."phoneNumber", u."role",
      u."plan", s."id" as "sessionId", s."createdAt" as "signedInAt", s."expiresAt",
      o."id" as "organizationId", o."name" as "organizationName", o."plan" as "organizationPlan",
      m."role" as "memberRole"
    from "session" s
    join "user" u on u."id" = s."userId"
    left join "keelsonMember" m
      on m."organizationId" = s."activeOrganizationId" and m."userId" = s."userId"
    left join "keelsonOrganization" o on o."id" = m."organizationId"
    where s."token" = ${''} and u."bannedAt" is null`;

function toCaller(rules: AccessRules, row: Row): Caller {
  const { id, name, email, image, username, phoneNumber, organizationId, memberRole } = row;
  const organization =
    organizationId === null
      ? null
      : { id: organizationId, name: row.organizationName, role: memberRole };
  return {
    session: { id: row.sessionId },
    user: { id, name, email: shownEmail(email), image, username, phoneNumber },
    access: accessOf(rules, row, organization && { role: memberRole, plan: row.organizationPlan }),
    organization,
    task: rules.requireOrganization && !organization ? 'choose_organization' : null,
    signedInAt: new Date(row.signedInAt),
  };
}

/** One indexed query and no cache, so a revoked session, a ban or a lost role counts at once. */
export async function readSession({ auth, accessRules }: Services, c: RequestContext) {
  const { authCookies, secret } = await auth.$context;
  const token = readSessionToken(c, authCookies.sessionToken.name, secret);
  if (token === undefined) return null;
  // The request's own connection, which may be a transaction that holds SQLite's only one.
  const [row] = await readCompiled<Row>(c.get('db'), 'session', selectSession, [token]);
  if (!row) return null;

  const msLeft = new Date(row.expiresAt).getTime() - Date.now();
  return msLeft > 0 ? { caller: toCaller(accessRules, row), msLeft } : null;
}

export async function readCaller(services: Services, c: RequestContext): Promise<Caller | null> {
  return (await readSession(services, c))?.caller ?? null;
}
