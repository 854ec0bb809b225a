import * as z from 'zod';

import { signInExpired } from '../advanceSignIn.ts';
import { name, token } from '../inputs.ts';
import { findProvider } from '../providers/createProviders.ts';
import { signInRoute } from '../route.ts';
import { signInAs } from '../signInAs.ts';
import { tokenStore } from '../tokens.ts';

const nonces = tokenStore<true>('id-token-nonce', 10 * 60);

const createNonce = signInRoute('/id-token/nonce', { factor: 'id_token' }, async (c) => ({
  nonce: await nonces.save(c.var.db, true),
}));

const verify = signInRoute(
  '/sign-in/social',
  {
    factor: 'id_token',
    input: z.object({
      provider: z.string(),
      idToken: z.object({ token: z.string(), nonce: token }),
      name: name.optional(),
    }),
  },
  async (c, { provider: id, idToken, name: givenName }) => {
    const provider = findProvider(c, id, 'id_token');
    if (!(await nonces.spend(c.var.db, idToken.nonce))) throw signInExpired();
    const identity = await provider.verifyIdToken(idToken.token, idToken.nonce);
    // Apple gives the name to the app, once, and never puts it in the token.
    return signInAs(c, 'id_token', { ...identity, name: identity.name || givenName });
  },
);

export const idTokenRoutes = [createNonce, verify];
