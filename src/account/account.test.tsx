import { signInAsync } from 'expo-apple-authentication';
import { router, Slot } from 'expo-router';
import { act, fireEvent, renderRouter, screen } from 'expo-router/testing-library';
import * as SecureStore from 'expo-secure-store';
import { openAuthSessionAsync } from 'expo-web-browser';
import { AuthView, BiometricGate, UserProfileView } from 'keelson/account';
import {
  configureAuth,
  has,
  refreshSession,
  RequireAuth,
  Show,
  signOut,
  useAuth,
  useAuthEvents,
  useAuthStore,
  useProtectedRoute,
} from 'keelson/auth';
import { betterAuthAdapter } from 'keelson/auth/better-auth';
import { KitProvider, Text } from 'keelson/ui';
import { useEffect } from 'react';
import { AppState, Platform } from 'react-native';

import '@/theme';
import { fakeAuthServer, json, PASSWORD } from '../auth/testing/fakeAuthServer';
import { API_URL } from '../auth/testing/launch';

jest.mock('expo-web-browser', () => ({ openAuthSessionAsync: jest.fn() }));
jest.mock('expo-apple-authentication', () => ({
  signInAsync: jest.fn(),
  AppleAuthenticationScope: {},
}));

const settle = () => act(() => jest.advanceTimersByTimeAsync(300));
const status = () => useAuthStore.getState().status;
const google = jest.fn();

const appStateListeners = new Set();
AppState.addEventListener.mockImplementation((_, listener) => {
  appStateListeners.add(listener);
  return { remove: () => appStateListeners.delete(listener) };
});

async function press(name) {
  await fireEvent.press(screen.getByRole('button', { name }));
  await settle();
}

async function signIn(email = 'name@example.com') {
  await fireEvent.changeText(screen.getByLabelText('Email'), email);
  await fireEvent.changeText(screen.getByLabelText('Password'), PASSWORD);
  await press('Sign in');
}

async function open(routes, initialUrl) {
  const _layout = () => (
    <KitProvider>
      <Slot />
    </KitProvider>
  );
  const app = await renderRouter({ _layout, ...routes }, { initialUrl });
  await settle();
  return app;
}

const behindSignIn = (content, when = 'signed-in') => ({
  index: () => (
    <Show when={when} fallback={<AuthView />}>
      {content}
    </Show>
  ),
});

let server;
const newSession = () =>
  server.routes['/api/auth/sign-in/email']({
    body: { email: 'name@example.com', password: PASSWORD },
  });

beforeEach(async () => {
  jest.useFakeTimers();
  server = fakeAuthServer();
  configureAuth({ adapter: betterAuthAdapter({ apiUrl: API_URL }), idTokens: { google } });
  await signOut();
  useAuthStore.setState({ endedBy: null });
});

describe('the ways in on native', () => {
  test('offers just what the server has and the device can do', async () => {
    server.methods = { firstFactors: ['email_code', 'passkey', 'wallet'] };
    await open(behindSignIn(null));
    expect(screen.getByRole('button', { name: 'Send me a code' })).toBeOnTheScreen();
    expect(screen.queryByText(/passkey|wallet|link/)).toBeNull();
    expect(screen.queryByLabelText('Password')).toBeNull();
  });

  test('trades the one-time code from the system browser for a session', async () => {
    server.methods = { providers: [{ id: 'oidc', name: 'Company', strategies: ['oauth'] }] };
    server.routes['/api/auth/oauth/start'] = () =>
      json({ url: 'http://127.0.0.1:9/authorize', attempt: 'kept' });
    server.routes['/api/auth/oauth/exchange'] = newSession;
    await open(behindSignIn(null));

    openAuthSessionAsync.mockResolvedValueOnce({ type: 'cancel' });
    await press('Continue with Company');
    expect(screen.queryByRole('alert')).toBeNull();

    openAuthSessionAsync.mockResolvedValueOnce({
      type: 'success',
      url: 'yourscheme://auth-return?auth_code=once',
    });
    await press('Continue with Company');
    expect(server.requests.find(({ pathname }) => pathname.endsWith('exchange')).body).toEqual({
      attempt: 'kept',
      code: 'once',
    });
    expect(status()).toBe('signedIn');
  });

  test("signs in with a native ID token bound to the server's nonce", async () => {
    server.methods = {
      providers: [
        { id: 'apple', name: 'Apple', strategies: ['id_token'] },
        { id: 'google', name: 'Google', strategies: ['id_token'] },
      ],
    };
    server.routes['/api/auth/id-token/nonce'] = () => json({ nonce: 'n-1' });
    server.routes['/api/auth/sign-in/social'] = newSession;
    google.mockImplementation(async (nonce) => ({ token: `token for ${nonce}` }));
    signInAsync.mockImplementation(async ({ nonce }) => ({ identityToken: `token for ${nonce}` }));
    await open(behindSignIn(null));
    const isIos = Platform.OS === 'ios';
    expect(screen.queryAllByText('Continue with Apple')).toHaveLength(isIos ? 1 : 0);

    await press(isIos ? 'Continue with Apple' : 'Continue with Google');
    expect(server.requests.find(({ pathname }) => pathname.endsWith('social')).body).toEqual({
      provider: isIos ? 'apple' : 'google',
      idToken: { token: 'token for n-1', nonce: 'n-1' },
    });
    expect(status()).toBe('signedIn');
  });

  test('as a modal, it leaves the screen under it in place and can be dismissed', async () => {
    const onDismiss = jest.fn();
    await open({
      index: () => (
        <>
          <Text>Linked screen</Text>
          <AuthView presentation="modal" onDismiss={onDismiss} />
        </>
      ),
    });
    await press('Create an account');
    expect(screen.getByRole('button', { name: 'Sign up' })).toBeOnTheScreen();
    await press('Close');
    expect(onDismiss).toHaveBeenCalledTimes(1);
    expect(screen.queryByLabelText('Email')).toBeNull();
    expect(screen.getByText('Linked screen')).toBeOnTheScreen();
  });
});

describe('access', () => {
  const grant = (access) => {
    for (const session of server.sessions.values()) Object.assign(session.access, access);
    return act(refreshSession);
  };

  test('a pending session counts as signed out unless asked otherwise', async () => {
    server.session = { task: 'choose_organization' };
    server.routes['/api/auth/organization/mine'] = () =>
      json({ organizations: [{ id: 'o1', name: 'Workshop', role: 'owner' }], invitations: [] });
    server.routes['/api/auth/organization/set-active'] = ({ session }) =>
      json(Object.assign(session, { task: null }));
    const Content = behindSignIn(<Text>Private</Text>).index;
    await open({
      index: () => (
        <>
          <Content />
          <Show when="signed-in" treatPendingAsSignedOut={false}>
            <Text>Almost</Text>
          </Show>
        </>
      ),
    });
    await signIn();
    expect([status(), has({ role: 'user' })]).toEqual(['pending', false]);
    expect(screen.getByText('Almost')).toBeOnTheScreen();
    expect(screen.queryByText('Private')).toBeNull();

    await press('Switch: Workshop');
    expect(screen.getByText('Private')).toBeOnTheScreen();
  });

  test('a guarded layout sends strangers to sign in, and a guarded screen follows a lost role', async () => {
    const Reports = () => useProtectedRoute({ when: { role: 'admin' } }) && <Text>Reports</Text>;
    const routes = {
      index: () => <Text>Home</Text>,
      'sign-in': () => <AuthView />,
      'team/_layout': () => (
        <RequireAuth>
          <Slot />
        </RequireAuth>
      ),
      'team/reports': Reports,
    };
    const signedOut = await open(routes, '/team/reports');
    expect(signedOut.getPathnameWithParams()).toBe('/sign-in?next=%2Fteam%2Freports');
    await signIn();
    await grant({ roles: ['admin'] });
    await act(() => router.replace('/team/reports'));
    expect(screen.getByText('Reports')).toBeOnTheScreen();

    await grant({ roles: ['user'] });
    await settle();
    expect(signedOut.getPathname()).toBe('/');
  });

  test('events tell of sign-in, changes and sign-out, and callers share a token', async () => {
    const events = [];
    let auth;
    function Listener() {
      useAuthEvents((event) => events.push(event.endedBy ?? event.type));
      const current = useAuth();
      useEffect(() => void (auth = current));
      return <AuthView />;
    }
    server.routes['/api/auth/token'] = () =>
      json({ token: `jwt-${server.count('/api/auth/token')}` });
    await open({ index: Listener });
    expect(await auth.getToken()).toBeNull();
    await signIn();

    expect(new Set(await Promise.all(Array.from({ length: 20 }, auth.getToken)))).toEqual(
      new Set(['jwt-1']),
    );
    await act(() => jest.advanceTimersByTimeAsync(50_000));
    expect(await auth.getToken()).toBe('jwt-2');
    await grant({ plans: ['org:pro'] });
    expect(await auth.getToken()).toBe('jwt-3');
    expect([auth.has({ plan: 'pro' }), auth.has({ plan: 'user:pro' })]).toEqual([true, false]);

    server.sessions.clear();
    await act(refreshSession);
    expect(events).toEqual(['signedIn', 'sessionChanged', 'server']);
  });
});

describe('the profile', () => {
  beforeEach(() => {
    server.routes['/api/auth/account'] = () =>
      json({
        hasPassword: true,
        secondFactors: [],
        backupCodesLeft: 0,
        passkeys: [],
        connections: [],
        sessions: [],
      });
    server.routes['/api/auth/organization/mine'] = () =>
      json({ organizations: [], invitations: [] });
  });

  test.each([
    ['name@example.com', 2],
    ['other@example.com', 1],
  ])(
    'a stale change, after signing in again as %s, is sent %i times in all',
    async (email, times) => {
      server.routes['/api/auth/account/delete'] = ({ token }) =>
        token === 'token-1'
          ? json({ code: 'REAUTHENTICATION_REQUIRED', message: 'Again.' }, 403)
          : json({});
      await open(behindSignIn(<UserProfileView />));
      await signIn();
      await press('Delete: Your account');
      await press('Delete');
      await signIn(email);
      expect(server.count('/api/auth/account/delete')).toBe(times);
    },
  );

  test('a change that meets a revoked session leads to sign-in', async () => {
    server.routes['/api/auth/account/delete'] = () =>
      json({ code: 'UNAUTHENTICATED', message: 'Sign in.' }, 401);
    await open(behindSignIn(<UserProfileView />));
    await signIn();
    server.sessions.clear();
    await press('Delete: Your account');
    await press('Delete');
    expect(status()).toBe('signedOut');
  });

  test('biometrics lock the app after a minute away, and a change of them signs out', async () => {
    async function stayAway() {
      const tell = (state) => appStateListeners.forEach((listener) => listener(state));
      await act(() => tell('background'));
      await act(() => jest.advanceTimersByTimeAsync(61_000));
      await act(() => tell('active'));
      await settle();
    }
    await open(
      behindSignIn(
        <BiometricGate>
          <UserProfileView />
        </BiometricGate>,
      ),
    );
    await signIn();
    await press('Turn on: Biometric unlock');

    SecureStore.getItemAsync.mockRejectedValueOnce(new Error('User canceled the operation.'));
    await stayAway();
    expect(screen.queryByText('name@example.com')).toBeNull();
    await press('Unlock');
    expect(screen.getByText('name@example.com')).toBeOnTheScreen();

    device.keychain.delete('keelson.biometricKey.1');
    await stayAway();
    expect(status()).toBe('signedOut');
    await signIn();
    expect(screen.getByRole('button', { name: 'Turn on: Biometric unlock' })).toBeOnTheScreen();
  });
});
