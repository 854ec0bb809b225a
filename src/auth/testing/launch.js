import { PASSWORD } from './fakeAuthServer';

export const API_URL = 'http://127.0.0.1:3000';

/** A cold start: new modules over the same device storage. Needs Jest's fake timers. */
export async function launch({ before, waitMs = 3000 } = {}) {
  const { fetch } = globalThis;
  jest.resetModules();
  // Loading Expo installs its own fetch.
  require('expo');
  globalThis.fetch = fetch;
  before?.();
  const { useAuthStore } = require('../session/authStore');
  const session = require('../session/currentSession');
  const adapter = require('../better-auth').betterAuthAdapter({ apiUrl: API_URL });
  const statuses = [];
  useAuthStore.subscribe(({ status }) => statuses.at(-1) !== status && statuses.push(status));
  session.configureAuth({ adapter });
  await jest.advanceTimersByTimeAsync(waitMs);

  const { createSignInFlow } = require('../flows/signInFlow');
  const signIn = (identifier = 'name@example.com') =>
    createSignInFlow(
      adapter.beginSignIn(),
      session.currentAuth().keeper.activate,
    ).actions.attemptFirstFactor({ strategy: 'password', identifier, password: PASSWORD });

  return { ...session, state: useAuthStore.getState, statuses, signIn };
}

export function wipeDevice() {
  device.keyValues.clear();
  device.keychain.clear();
}
