import { act, renderHook } from '@testing-library/react-native';
import Constants from 'expo-constants';
import { addNetworkStateListener } from 'expo-network';
import { useIsFocused } from 'expo-router';
import { hc } from 'hono/client';
import { configureAuth, refreshSession, signOut, useAuthStore } from 'keelson/auth';
import { betterAuthAdapter } from 'keelson/auth/better-auth';
import {
  createApiFetch,
  DataProvider,
  defineResource,
  findApiUrl,
  useIsOnline,
  usePrefetchItem,
  useResourceList,
  useResourceWrites,
} from 'keelson/data';

import { currentAuth } from '../auth/session/currentSession';
import { fakeAuthServer, json, offline, PASSWORD } from '../auth/testing/fakeAuthServer';
import { API_URL, wipeDevice } from '../auth/testing/launch';

jest.mock('expo-router', () => ({ useIsFocused: jest.fn(() => true) }));
jest.mock('expo-crypto', () => ({ randomUUID: require('node:crypto').randomUUID }));
jest.mock('expo-constants', () => ({ expoConfig: {} }));

const apiFetch = createApiFetch({ apiUrl: API_URL });
const things = defineResource('things', hc('/', { fetch: apiFetch }).api.things, {
  label: ({ name }) => name,
  searchFields: ['name'],
});
const settle = (ms = 1000) => act(() => jest.advanceTimersByTimeAsync(ms));
const stored = () => [...device.keyValues.values()].join();

let server;
async function signIn(value = 'first@example.com') {
  const { adapter, keeper } = currentAuth();
  const step = await adapter
    .beginSignIn()
    .attemptFirstFactor({ kind: 'email', value }, { strategy: 'password', password: PASSWORD });
  await act(() => keeper.activate(step.session));
}

async function setOnline(isConnected) {
  server.fault = isConnected ? null : offline;
  await act(() => addNetworkStateListener.mock.lastCall[0]({ isConnected }));
  await settle();
}

async function openApp(props) {
  const wrapper = ({ children }) => (
    <DataProvider fetch={apiFetch} {...props}>
      {children}
    </DataProvider>
  );
  const use = (q) => ({
    ...useResourceList(things, q),
    ...useResourceWrites(things),
    prefetch: usePrefetchItem(things),
    isOnline: useIsOnline(),
  });
  const { result, rerender, unmount } = await renderHook(use, { wrapper, initialProps: '' });
  await settle();
  const names = () =>
    result.current.items.map(({ name, unsent }) => (unsent ? `${name} (${unsent})` : name));
  return { result, rerender, unmount, names };
}

beforeEach(async () => {
  jest.useFakeTimers();
  wipeDevice();
  server = fakeAuthServer();
  server.routes['/api/things'] = ({ method, body, session, searchParams }) => {
    if (!session) return json({ code: 'UNAUTHENTICATED', message: 'Sign in.' }, 401);
    if (method === 'POST') return json(body, 201);
    const page = Number(searchParams.get('cursor') ?? 1);
    return json({
      items: [{ id: `t${page}`, name: `Page ${page} of ${session.user.email}` }],
      nextCursor: String(page + 1),
    });
  };
  useAuthStore.setState(useAuthStore.getInitialState());
  configureAuth({ adapter: betterAuthAdapter({ apiUrl: API_URL }) });
  await signIn();
});

test('a restart offline shows and searches the saved list and its waiting writes', async () => {
  const first = await openApp();
  await setOnline(false);
  await act(() => first.result.current.create({ name: 'Lamp' }));
  await first.unmount();

  const second = await openApp();
  await setOnline(false);
  expect(second.result.current.isOnline).toBe(false);
  expect(second.names()).toEqual(['Lamp (waiting)', 'Page 1 of first@example.com']);
  await second.rerender('PAGE');
  await settle(5000);
  expect(second.names()).toEqual(['Page 1 of first@example.com']);

  await second.rerender('');
  await setOnline(true);
  expect(server.requests.filter(({ searchParams }) => searchParams.has('cursor'))).toEqual([]);
  expect(stored()).not.toContain('"kind":"create"');
});

test('a reply that arrives late reaches neither the next account nor the device', async () => {
  const route = server.routes['/api/things'];
  let release;
  server.routes['/api/things'] = (request) =>
    new Promise((resolve) => (release = () => resolve(route(request))));
  const app = await openApp();
  const releaseFirst = release;
  server.routes['/api/things'] = route;
  await act(signOut);
  await signIn('second@example.com');
  releaseFirst();
  await settle();

  expect(app.names()).toEqual(['Page 1 of second@example.com']);
  expect(stored()).toContain('second@example.com');
  expect(stored()).not.toContain('first@example.com');
});

test('an expired session wipes the cache and keeps the writes for the same account', async () => {
  const app = await openApp();
  await setOnline(false);
  await act(() => app.result.current.create({ name: 'Lamp' }));
  server.sessions.clear();
  server.fault = null;
  await act(refreshSession);
  expect(stored()).not.toContain('Page 1');

  await signIn('second@example.com');
  await setOnline(true);
  expect(app.names()).toEqual(['Page 1 of second@example.com']);
  await act(signOut);
  await signIn();
  await settle();
  expect(
    server.requests.filter(({ body, session }) => body?.name === 'Lamp' && session).at(-1),
  ).toMatchObject({ session: { user: { email: 'first@example.com' } } });
  expect(stored()).not.toContain('"kind":"create"');
});

test('signing out with unsent writes asks first', async () => {
  const confirmSignOut = jest.fn().mockResolvedValueOnce(false).mockResolvedValueOnce(true);
  const app = await openApp({ confirmSignOut });
  await setOnline(false);
  await act(() => app.result.current.create({ name: 'Lamp' }));
  await act(signOut);
  expect([useAuthStore.getState().status, confirmSignOut.mock.calls]).toEqual(['signedIn', [[1]]]);
  await act(signOut);
  expect(useAuthStore.getState().status).toBe('signedOut');
  expect(stored()).not.toMatch(/Lamp|Page/);
});

test('a list fetches no page twice, and refreshes when its screen comes back', async () => {
  const app = await openApp();
  const cursors = () =>
    server.requests
      .filter(({ pathname, method }) => pathname === '/api/things' && method === 'GET')
      .map(({ searchParams }) => searchParams.get('cursor'));
  await act(() => Promise.all([1, 2, 3].map(() => app.result.current.loadMore())));
  await act(() => app.result.current.create({ name: 'Lamp' }));
  await settle(60_000);
  expect(cursors()).toEqual([null, '2']);

  await act(() => app.result.current.refresh());
  await settle(60_000);
  expect(app.names()).toHaveLength(1);
  for (const isFocused of [false, true]) {
    useIsFocused.mockReturnValue(isFocused);
    await app.rerender('');
  }
  await settle();
  expect(cursors()).toEqual([null, '2', null, null]);

  expect(app.result.current.prefetch({ id: 't1' })).toBeUndefined();
  await settle();
  expect(server.count('/api/things/t1')).toBe(1);
});

test.each(['{"version":1,"va', '{"version":1,"value":{"shape":"","queries":[null]}}'])(
  'starts over the cache %s',
  async (text) => {
    device.keyValues.set(
      `keelson.account.${encodeURIComponent('id of first@example.com')}/queries`,
      text,
    );
    expect((await openApp()).names()).toEqual(['Page 1 of first@example.com']);
  },
);

test.each([
  ['127.0.0.2:8081', 'http://127.0.0.2:8081'],
  ['tunnel.example.com', 'https://tunnel.example.com'],
])('finds the API behind %s', (hostUri, expected) => {
  Constants.expoConfig.hostUri = hostUri;
  expect(findApiUrl()).toBe(expected);
});

test('names the setting when the API cannot be found', () => {
  Constants.expoConfig.hostUri = undefined;
  expect(findApiUrl).toThrow('EXPO_PUBLIC_API_URL');
});
