import type { Connection } from '../../http';
import type { AuthAdapter } from '../AuthAdapter';
import { beginSignIn, beginSignUp } from './attempts';
import { createAuthClient } from './authClient';
import { createVault } from './createVault';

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
    beginSignIn: () => beginSignIn(client),
    beginSignUp: () => beginSignUp(client),
  };
}
