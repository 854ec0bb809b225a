import * as z from 'zod';

import { connect } from '../auth/connections.ts';
import { proveWallet } from '../auth/firstFactors/wallet.ts';
import { signedMessage, token } from '../auth/inputs.ts';
import { notifyOwner } from '../auth/notifyOwner.ts';
import { CREDENTIAL } from '../auth/passwords.ts';
import { accountRoute } from '../auth/route.ts';
import { revokeTokens } from '../auth/tokens.ts';
import { ApiError } from '../http/ApiError.ts';
import { keepingAWayIn } from './keepingAWayIn.ts';

const addWallet = accountRoute(
  '/account/wallet/add',
  { factor: 'wallet', input: signedMessage },
  async (c, { user }, input) => connect(c, user.id, await proveWallet(c.var.db, input)),
);

const remove = accountRoute(
  '/account/connection/remove',
  { input: z.object({ id: token }) },
  async (c, { user }, { id }) => {
    await keepingAWayIn(c, user.id, async (db) => {
      const removed = await db
        .deleteFrom('account')
        .where('id', '=', id)
        .where('userId', '=', user.id)
        .where('providerId', '!=', CREDENTIAL)
        .returning(['userId', 'providerId'])
        .executeTakeFirst();
      if (!removed) throw new ApiError(404, 'NOT_FOUND');
      await db
        .insertInto('keelsonDisconnection')
        .values(removed)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      await revokeTokens(db, user.id);
    });
    await notifyOwner(c, user.id, 'connectionRemoved');
  },
);

export const connectionRoutes = [addWallet, remove];
