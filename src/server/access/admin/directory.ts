import type { ListQuery } from '../../lists/listQuery.ts';
import { readPage } from '../../lists/readPage.ts';
import type { AccessContext } from '../roles.ts';
import { planOf } from '../rules.ts';
import { shownEmail } from '../shownEmail.ts';
import { accessTables } from '../tables.ts';
import { contains } from './contains.ts';

const SEARCHED = ['name', 'username', 'phoneNumber'];

export async function listUsers({ db, accessRules }: AccessContext, { q, ...range }: ListQuery) {
  const users = accessTables(db)
    .selectFrom('user')
    .select(['id', 'name', 'email', 'username', 'phoneNumber', 'createdAt'])
    .select(['role', 'plan', 'bannedAt', 'banReason'])
    .$if(q !== '', (query) =>
      query.where((row) =>
        row.or([
          row('id', '=', q),
          row.and([contains('email', q), row('email', 'not like', '%.invalid')]),
          ...SEARCHED.map((column) => contains(column, q)),
        ]),
      ),
    );
  const { items, nextCursor } = await readPage(users, range);
  return {
    items: items.map(({ email, plan, bannedAt, banReason, ...user }) => ({
      ...user,
      email: shownEmail(email),
      plan: planOf(accessRules, plan),
      ban: bannedAt === null ? null : { since: bannedAt, reason: banReason ?? '' },
    })),
    nextCursor,
  };
}

export async function listOrganizations(
  { db, accessRules }: AccessContext,
  { q, ...range }: ListQuery,
) {
  const organizations = accessTables(db)
    .selectFrom('keelsonOrganization')
    .select(['id', 'name', 'plan', 'createdAt'])
    .select((row) =>
      row
        .selectFrom('keelsonMember')
        .select((member) => member.fn.countAll().as('count'))
        .whereRef('organizationId', '=', 'keelsonOrganization.id')
        .as('memberCount'),
    )
    .$if(q !== '', (query) =>
      query.where((row) => row.or([row('id', '=', q), contains('name', q)])),
    );
  const { items, nextCursor } = await readPage(organizations, range);
  return {
    items: items.map(({ plan, memberCount, ...organization }) => ({
      ...organization,
      plan: planOf(accessRules, plan),
      memberCount: Number(memberCount),
    })),
    nextCursor,
  };
}
