import type { AuthAdapter, Credentials } from '../AuthAdapter';
import { accountApi } from './accountApi';
import { beginSignIn } from './beginSignIn';
import { beginSignUp } from './beginSignUp';
import { createEmailLinks } from './emailLinks';
import { createProject, type SupabaseOptions } from './project';
import { readMethods } from './readMethods';
import { createSessions } from './sessions';
import { createVault } from './vault';

/** The adapter for Supabase Auth. The server needs `AUTH_PROVIDER=supabase`. */
export function supabaseAdapter(options: SupabaseOptions): AuthAdapter {
  const project = createProject(options);
  const vault = createVault(project);
  const sessions = createSessions(project, vault);
  const links = createEmailLinks(project, vault, sessions);
  const getToken = async () => (await sessions.freshTokens())?.accessToken ?? null;

  return {
    recallSession: sessions.recall,
    fetchSession: () => links.redeem().then(sessions.fetch),
    subscribe(onChange) {
      const stops = [vault.subscribe?.(onChange), links.subscribe(onChange)];
      return () => stops.forEach((stop) => stop?.());
    },
    async getCredentials() {
      const token = await getToken();
      const headers: Credentials['headers'] = token ? { Authorization: `Bearer ${token}` } : {};
      return { headers, credentials: 'omit' };
    },
    signOut: sessions.signOut,
    getToken,
    getMethods: () => readMethods(project),
    beginSignIn: () => beginSignIn(project, sessions, links),
    beginSignUp: () => beginSignUp(project, sessions),
    account: accountApi(project, sessions),
  };
}
