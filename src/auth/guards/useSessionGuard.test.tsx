// The starter's real routes, under each native preset.
import { router } from 'expo-router';
import { act, fireEvent, renderRouter, screen } from 'expo-router/testing-library';
import * as SplashScreen from 'expo-splash-screen';
import { refreshSession, useAuthStore } from 'keelson/auth';
import { Linking } from 'react-native';

import { signOut } from '../session/currentSession';
import { fakeAuthServer, json, PASSWORD } from '../testing/fakeAuthServer';

jest.mock('expo-splash-screen', () => ({ preventAutoHideAsync: jest.fn(), hideAsync: jest.fn() }));
jest.mock('@/api/connection', () => ({ connection: { apiUrl: 'http://127.0.0.1:3000' } }));

const lamp = { id: 'p1', name: 'Desk lamp', priceCents: 1250, category: 'Home', description: '' };
const settle = () => act(() => jest.advanceTimersByTimeAsync(500));

let server;
beforeEach(async () => {
  jest.useFakeTimers();
  server = fakeAuthServer();
  server.routes['/api/products'] = () => json({ items: [lamp], nextCursor: null });
  server.routes['/api/products/p1'] = () => json(lamp);
  require('@/setup');
  await signOut();
  await jest.advanceTimersByTimeAsync(3000);
  useAuthStore.setState(useAuthStore.getInitialState());
  jest.clearAllMocks();
});

async function open(initialUrl) {
  const app = await renderRouter('./template/src/app', { initialUrl });
  await act(refreshSession);
  await settle();
  return app;
}

async function signIn() {
  await fireEvent.changeText(screen.getByLabelText('Email'), 'name@example.com');
  await fireEvent.changeText(screen.getByLabelText('Password'), PASSWORD);
  await fireEvent.press(screen.getByRole('button', { name: 'Sign in' }));
  await settle();
}

test('holds the splash, and shows no screen, until the session is known', async () => {
  await renderRouter('./template/src/app', { initialUrl: '/settings' });
  expect(SplashScreen.hideAsync).not.toHaveBeenCalled();
  expect(screen.queryByRole('heading')).toBeNull();

  await act(refreshSession);
  expect(SplashScreen.hideAsync).toHaveBeenCalled();
  expect(screen.getByRole('button', { name: 'Sign in' })).toBeOnTheScreen();
});

test('opens a protected link, with its query, after sign-in', async () => {
  const app = await open('/products?q=lamp');
  expect(app.getPathname()).toBe('/sign-in');
  expect(server.count('/api/products')).toBe(0);

  await signIn();
  expect(app.getPathnameWithParams()).toBe('/products?q=lamp');
  expect(screen.getByDisplayValue('lamp')).toBeOnTheScreen();
});

test('opens a link that arrived while the sign-in screen was up', async () => {
  const app = await open('/sign-in');
  const listeners = Linking.addEventListener.mock.calls.map(([, listener]) => listener);
  await act(() => listeners.forEach((listener) => listener({ url: 'keelson://products/p1' })));
  await signIn();
  expect(app.getPathname()).toBe('/products/p1');
  expect(await screen.findByDisplayValue('Desk lamp')).toBeOnTheScreen();
});

test('goes home in place of a link that leaves the app', async () => {
  const app = await open('/sign-in?next=//example.com/products');
  await signIn();
  expect(app.getPathname()).toBe('/');
});

test('leaves nothing private to go back to after sign-out', async () => {
  const app = await open('/products/p1');
  await signIn();
  await act(() => router.navigate('/settings'));
  await fireEvent.press(screen.getByRole('button', { name: 'Sign out' }));
  await settle();

  expect(app.getPathnameWithParams()).toBe('/sign-in');
  expect(router.canGoBack()).toBe(false);
  expect(screen.queryByDisplayValue('Desk lamp', { includeHiddenElements: true })).toBeNull();
});

test('returns to the same screen when the server ends the session', async () => {
  const app = await open('/settings');
  await signIn();
  server.sessions.clear();
  await act(refreshSession);
  await settle();
  expect(app.getSearchParams()).toEqual({ next: '/settings' });

  await signIn();
  expect(app.getPathname()).toBe('/settings');
});
