import {
  generateRegistrationOptions,
  verifyRegistrationResponse,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import * as z from 'zod';

import { describeDevice } from '../auth/describeDevice.ts';
import { expectationsOf, refusePasskey, type Ceremony } from '../auth/firstFactors/passkey.ts';
import { name, token, webAuthnResponse } from '../auth/inputs.ts';
import { notifyOwner } from '../auth/notifyOwner.ts';
import { ownOrigin } from '../auth/origins.ts';
import { accountRoute } from '../auth/route.ts';
import { revokeTokens, tokenStore } from '../auth/tokens.ts';
import { ApiError } from '../http/ApiError.ts';
import { accountName } from './accountName.ts';
import { readCredentials } from './details.ts';
import { keepingAWayIn } from './keepingAWayIn.ts';

const ceremonies = tokenStore<Ceremony & { userId: string }>('passkey-set-up', 5 * 60);

const options = accountRoute(
  '/account/passkey/options',
  { factor: 'passkey' },
  async (c, { user }) => {
    const { db, services } = c.var;
    const origin = ownOrigin(c);
    const { passkeys } = await readCredentials(db, user.id);
    const request = await generateRegistrationOptions({
      rpName: services.appName,
      rpID: new URL(origin).hostname,
      userID: new TextEncoder().encode(user.id),
      userName: accountName(user),
      userDisplayName: user.name || accountName(user),
      excludeCredentials: passkeys.map(({ id }) => ({ id })),
      // Sign-in names no account first, so the authenticator has to find the passkey by itself.
      authenticatorSelection: { residentKey: 'required', userVerification: 'preferred' },
    });
    const ceremony = { challenge: request.challenge, origin, userId: user.id };
    const attempt = await ceremonies.save(db, ceremony, { userId: user.id });
    return { attempt, options: { ...request } };
  },
);

const add = accountRoute(
  '/account/passkey/add',
  {
    factor: 'passkey',
    input: z.object({ attempt: token, response: webAuthnResponse, name: name.optional() }),
  },
  async (c, { user }, input) => {
    const { db, t } = c.var;
    const ceremony = await ceremonies.spend(db, input.attempt);
    if (ceremony?.userId !== user.id) throw new ApiError(400, 'SET_UP_EXPIRED');
    const { registrationInfo } = await verifyRegistrationResponse({
      ...expectationsOf(c, ceremony),
      response: input.response as unknown as RegistrationResponseJSON,
    }).catch(refusePasskey);
    const { id, publicKey, counter } = registrationInfo?.credential ?? refusePasskey();

    const stored = await db
      .insertInto('keelsonPasskey')
      .values({
        id,
        userId: user.id,
        name: input.name || describeDevice(c.req.header('User-Agent')) || t('server.passkeyName'),
        publicKey: Buffer.from(publicKey).toString('base64url'),
        counter,
        createdAt: new Date().toISOString(),
      })
      .onConflict((conflict) => conflict.column('id').doNothing())
      .returning('id')
      .executeTakeFirst();
    if (!stored) refusePasskey();
    await notifyOwner(c, user.id, 'passkeyAdded');
  },
);

const remove = accountRoute(
  '/account/passkey/remove',
  { input: z.object({ id: token }) },
  async (c, { user }, { id }) => {
    await keepingAWayIn(c, user.id, async (db) => {
      const { numDeletedRows } = await db
        .deleteFrom('keelsonPasskey')
        .where('id', '=', id)
        .where('userId', '=', user.id)
        .executeTakeFirstOrThrow();
      if (!numDeletedRows) throw new ApiError(404, 'NOT_FOUND');
      await revokeTokens(db, user.id);
    });
    await notifyOwner(c, user.id, 'passkeyRemoved');
  },
);

export const passkeyRoutes = [options, add, remove];
