import {
  generateAuthenticationOptions,
  verifyAuthenticationResponse,
  type AuthenticationResponseJSON,
} from '@simplewebauthn/server';
import * as z from 'zod';

import { ApiError } from '../../http/ApiError.ts';
import type { RequestContext } from '../../http/context.ts';
import { advanceSignIn, signInExpired } from '../advanceSignIn.ts';
import { token, webAuthnResponse } from '../inputs.ts';
import { ownOrigin } from '../origins.ts';
import { signInRoute } from '../route.ts';
import { tokenStore } from '../tokens.ts';

export interface Ceremony {
  challenge: string;
  origin: string;
}

const ceremonies = tokenStore<Ceremony>('passkey-sign-in', 5 * 60);

/** The library's errors quote the challenge, so none is kept. */
export function refusePasskey(): never {
  throw new ApiError(400, 'INVALID_PASSKEY');
}

export function expectationsOf(c: RequestContext, { challenge, origin }: Ceremony) {
  return {
    expectedChallenge: challenge,
    expectedOrigin: [origin, ...c.var.services.settings.passkeyOrigins],
    expectedRPID: new URL(origin).hostname,
    // Without it a passkey is one factor, and an enrolled second is demanded.
    requireUserVerification: false,
  };
}

const options = signInRoute('/passkey/sign-in-options', { factor: 'passkey' }, async (c) => {
  const origin = ownOrigin(c);
  const request = await generateAuthenticationOptions({ rpID: new URL(origin).hostname });
  const attempt = await ceremonies.save(c.var.db, { challenge: request.challenge, origin });
  return { attempt, options: { ...request } };
});

const verify = signInRoute(
  '/passkey/verify-authentication',
  { factor: 'passkey', input: z.object({ attempt: token, response: webAuthnResponse }) },
  async (c, { attempt, response }) => {
    const { db } = c.var;
    const ceremony = await ceremonies.spend(db, attempt);
    if (!ceremony) throw signInExpired();
    const id = typeof response.id === 'string' ? response.id : refusePasskey();
    const query = db.selectFrom('keelsonPasskey').selectAll().where('id', '=', id);
    const passkey = (await query.executeTakeFirst()) ?? refusePasskey();

    const publicKey = new Uint8Array(Buffer.from(passkey.publicKey, 'base64url'));
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      ...expectationsOf(c, ceremony),
      response: response as unknown as AuthenticationResponseJSON,
      credential: { id, publicKey, counter: Number(passkey.counter) },
    }).catch(refusePasskey);
    if (!verified) refusePasskey();

    const { newCounter: counter, userVerified: hasSecondFactor } = authenticationInfo;
    await db
      .updateTable('keelsonPasskey')
      .set({ counter })
      .where('id', '=', id)
      .where('counter', '<', counter)
      .execute();
    return advanceSignIn(c, { userId: passkey.userId, firstFactor: 'passkey', hasSecondFactor });
  },
);

export const passkeyRoutes = [options, verify];
