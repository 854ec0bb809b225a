import * as z from 'zod';

import { beforeUserDeleted } from '../access/index.ts';
import { callerHeaders, passSession } from '../auth/bridge.ts';
import { name, newPassword, token, username } from '../auth/inputs.ts';
import { changePassword } from '../auth/passwords.ts';
import { accountRoute, assertEnabled } from '../auth/route.ts';
import { findUser, updateUser } from '../auth/users.ts';
import { ApiError } from '../http/ApiError.ts';
import { keepingAWayIn } from './keepingAWayIn.ts';

const usernameOrNone = z
  .string('server.fields.username')
  .nullable()
  .transform((text) => text?.trim() || null)
  .pipe(username.nullable());

const profile = accountRoute(
  '/account/profile',
  { fresh: false, input: z.object({ name: name.optional(), username: usernameOrNone.optional() }) },
  async (c, { user }, changes) => {
    if (changes.username) assertEnabled(c, { identifier: 'username' });
    await keepingAWayIn(c, user.id, async (db) => {
      const holder = changes.username && (await findUser(db, 'username', changes.username));
      if (holder && holder.id !== user.id) {
        const fields = { username: 'server.errors.USERNAME_TAKEN' };
        throw new ApiError(409, 'USERNAME_TAKEN', { fields });
      }
      await updateUser(db, user.id, changes);
    });
  },
);

const password = accountRoute(
  '/account/password',
  {
    factor: 'password',
    input: z.object({ password: newPassword, signOutOfOtherSessions: z.boolean().default(true) }),
  },
  (c, { user }, input) => changePassword(c, user.id, input),
);

const revokeSession = accountRoute(
  '/account/session/revoke',
  { fresh: false, input: z.object({ id: token }) },
  async (c, { user }, { id }) => {
    const { numDeletedRows } = await c.var.db
      .deleteFrom('session')
      .where('id', '=', id)
      .where('userId', '=', user.id)
      .executeTakeFirstOrThrow();
    if (!numDeletedRows) throw new ApiError(404, 'NOT_FOUND');
  },
);

const deleteAccount = accountRoute('/account/delete', {}, async (c, { user }) => {
  const { services, db } = c.var;
  await db.transaction().execute(async (transaction) => {
    await beforeUserDeleted({ db: transaction }, user.id);
    // Everything else goes by its foreign key, in this one statement.
    await transaction.deleteFrom('user').where('id', '=', user.id).execute();
  });
  const request = { headers: callerHeaders(c), returnHeaders: true } as const;
  passSession(c, (await services.auth.api.signOut(request)).headers);
});

export const profileRoutes = [profile, password, revokeSession, deleteAccount];
