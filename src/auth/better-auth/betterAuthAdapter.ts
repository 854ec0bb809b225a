import type { Connection } from '../../http';
import type { AuthAdapter } from '../AuthAdapter';
import { accountApi, organizationApi } from './accountApi';
import { createAuthClient } from './authClient';
import { beginSignIn } from './beginSignIn';
import { beginSignUp } from './beginSignUp';
import { createVault } from './createVault';
import { tokenCache } from './tokenCache';

/** The adapter for the app's own server, `keelson/server`. */
export function betterAuthAdapter(connection: Connection): AuthAdapter {
  const vault = createVault();
  const client = createAuthClient(connection, vault);
  return {
    recallSession: vault.recall,
    fetchSession: client.fetchSession,
    subscribe: vault.subscribe,
    getCredentials: vault.credentials,
    signOut: client.signOut,
    getToken: tokenCache(vault.recall, () => client.get('/token')),
    getMethods: () => client.get('/methods'),
    beginSignIn: () => beginSignIn(client),
    beginSignUp: () => beginSignUp(client),
    account: accountApi(client),
    organizations: organizationApi(client),
  };
}
