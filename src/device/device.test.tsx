// The starter's own services and settings, behind the real guards.
import { Stack } from 'expo-router';
import { act, fireEvent, renderRouter, screen } from 'expo-router/testing-library';
import { useAuthStore, useSessionGuard } from 'keelson/auth';
import { defineBackgroundPushTask } from 'keelson/device';
import { KitProvider } from 'keelson/ui';
import { AppState, Linking, Platform } from 'react-native';

import '@/locales';
import '@/theme';
import { DeviceServices } from '@/features/device';
import { DeviceSection } from '@/features/settings/components/DeviceSection';

import { notifications, phone, resetPhone, updates } from './testing/fakeLibraries';
import { updateState } from './updates/updateState';

const mockFetch = jest.fn();
jest.mock('keelson/data', () => ({ createApiFetch: () => mockFetch }));
jest.mock('expo-constants', () => {
  const actual = jest.requireActual('expo-constants');
  const constants = { ...actual.default, easConfig: { projectId: 'sample' } };
  return { ...actual, __esModule: true, default: constants };
});
jest.mock('expo-task-manager', () => require('./testing/fakeLibraries').taskManager);
jest.mock('expo-updates', () => require('./testing/fakeLibraries').updates);
jest.mock('expo-notifications', () => require('./testing/fakeLibraries').notifications);
jest.mock('./libraries', () => {
  const actual = jest.requireActual('./libraries');
  // Only this one question sees a release build: React can't change modes once it has loaded.
  function loadUpdates() {
    globalThis.__DEV__ = false;
    const library = actual.loadUpdates();
    globalThis.__DEV__ = true;
    return library;
  }
  return { ...actual, loadUpdates };
});
jest.mock('expo', () => ({
  ...jest.requireActual('expo'),
  isRunningInExpoGo: () => require('./testing/fakeLibraries').phone.isExpoGo,
}));

function Layout() {
  const { signedIn, signedOut } = useSessionGuard();
  return (
    <KitProvider>
      <Stack>
        <Stack.Protected {...signedIn}>
          <Stack.Screen name="index" />
          <Stack.Screen name="inbox" />
        </Stack.Protected>
        <Stack.Protected {...signedOut}>
          <Stack.Screen name="sign-in" />
        </Stack.Protected>
      </Stack>
      <DeviceServices />
    </KitProvider>
  );
}

const routes = { _layout: Layout, index: DeviceSection, inbox: () => null, 'sign-in': () => null };
const after = (step, ms = 100) =>
  act(async () => {
    step?.();
    await jest.advanceTimersByTimeAsync(ms);
  });
const setSession = (id) =>
  useAuthStore.setState({ status: id ? 'signedIn' : 'signedOut', session: id ? { id } : null });
const sent = () => mockFetch.mock.calls.map(([, { method, body }]) => body ?? method);
const registration = (name) => `{"token":"ExponentPushToken[${name}]"}`;
const returnToApp = () =>
  after(() => AppState.addEventListener.mock.calls.forEach(([, listener]) => listener('active')));

async function launch(sessionId = 'one') {
  setSession(sessionId);
  const app = await renderRouter(routes);
  await after();
  return app;
}

async function press(name) {
  await fireEvent.press(screen.getAllByRole('button', { name })[0]);
  await after();
}

const tapOn = (path) => ({
  actionIdentifier: 'tap',
  notification: { date: 1, request: { identifier: `${path}`, content: { data: { path } } } },
});

beforeEach(() => {
  jest.useFakeTimers();
  jest.clearAllMocks();
  resetPhone();
  device.keyValues.clear();
  updateState.setState(updateState.getInitialState());
  updates.checkForUpdateAsync.mockResolvedValue({ isAvailable: false });
});

test('prompts only when asked, after the channels, and stays off once turned off', async () => {
  await launch();
  expect(notifications.requestPermissionsAsync).not.toHaveBeenCalled();
  await press('Turn on notifications');
  const channels = Platform.OS === 'android' ? [{ id: 'default', name: 'General' }] : [];
  expect(phone.channelsAtPrompt).toEqual(channels);

  await press('Turn off notifications');
  await screen.unmount();
  await launch();
  expect(sent()).toEqual([registration('first'), 'DELETE']);
});

test("sends a blocked user to the system's settings, and follows what they do there", async () => {
  phone.permission = { granted: false, canAskAgain: false };
  await launch();
  await press('Open device settings');
  expect(Linking.openSettings).toHaveBeenCalled();
  phone.permission = { granted: true };
  await returnToApp();
  expect(sent()).toEqual([registration('first')]);
});

test('registers again after a failure, a new token and a new session', async () => {
  phone.permission = { granted: true };
  mockFetch.mockRejectedValueOnce(new Error('offline'));
  await launch();
  await press('Try again');
  phone.token = 'ExponentPushToken[second]';
  await after(() => phone.onToken({ data: phone.token }));
  expect(notifications.unregisterForNotificationsAsync).not.toHaveBeenCalled();

  await after(() => setSession(null));
  expect(notifications.unregisterForNotificationsAsync).toHaveBeenCalledTimes(1);
  expect(notifications.dismissAllNotificationsAsync).toHaveBeenCalledTimes(1);
  await after(() => setSession('two'));
  expect(sent()).toEqual(['first', 'first', 'second', 'second'].map(registration));
});

test('shows a notification in the open app only to someone who is signed in', async () => {
  await launch();
  const show = () => phone.handler.handleNotification({ request: { content: { title: 'Sold' } } });
  expect(await show()).toMatchObject({ shouldShowBanner: true });
  await after(() => setSession(null));
  expect(await show()).toMatchObject({ shouldShowBanner: false, shouldShowList: false });
});

test('a tap opens a path in the app, and nothing else', async () => {
  const app = await launch();
  for (const path of ['https://example.com/inbox', '//example.com/inbox', 7, undefined]) {
    await after(() => phone.onResponse(tapOn(path)));
    expect(app.getPathname()).toBe('/');
  }
  await after(() => phone.onResponse(tapOn('/inbox?from=push')));
  expect(app.getPathnameWithParams()).toBe('/inbox?from=push');
});

test.each([
  ['one', '/inbox'],
  [null, '/sign-in'],
])('a tap that launches the app with session %s shows %s first', async (sessionId, first) => {
  phone.lastResponse = tapOn('/inbox');
  const app = await launch(sessionId);
  expect([app.getPathname(), phone.lastResponse]).toEqual([first, null]);
  await after(() => setSession('one'));
  expect(app.getPathname()).toBe('/inbox');
});

test("the background task gets the message's data", async () => {
  const task = jest.fn();
  defineBackgroundPushTask(task);
  expect(notifications.registerTaskAsync).toHaveBeenCalled();
  for (const dataString of ['{"type":"sync"}', '{"ty', undefined]) {
    await phone.task({ data: { data: { dataString } } });
  }
  expect(task.mock.calls).toEqual([[{ type: 'sync' }], [{}], [{}]]);
});

test.each([
  [{ isAvailable: true }, { isNew: true }],
  [{ isRollBackToEmbedded: true }, { isRollBackToEmbedded: true }],
])('%j is downloaded only once the user agrees, and retried', async (found, fetched) => {
  updates.checkForUpdateAsync.mockResolvedValue(found);
  updates.fetchUpdateAsync.mockRejectedValueOnce(new Error('offline')).mockResolvedValue(fetched);
  await launch();
  expect(screen.getAllByText('An update is available.')).toHaveLength(2);
  expect(updates.fetchUpdateAsync).not.toHaveBeenCalled();

  await press('Update and restart');
  expect(updates.reloadAsync).not.toHaveBeenCalled();
  await press('Update and restart');
  expect(updates.reloadAsync).toHaveBeenCalledTimes(1);
});

test('a check that hangs times out, and is made again on return', async () => {
  updates.checkForUpdateAsync.mockReturnValueOnce(new Promise(() => {}));
  await launch();
  await after(undefined, 10_000);
  expect(screen.getByText(/couldn't check for updates/)).toBeOnTheScreen();
  await returnToApp();
  await returnToApp();
  expect(screen.getByText('The app is up to date.')).toBeOnTheScreen();
  expect(updates.checkForUpdateAsync).toHaveBeenCalledTimes(2);
});

test('an emergency launch is reported once', async () => {
  const report = jest.spyOn(console, 'error').mockImplementation(() => {});
  Object.assign(updates, { isEmergencyLaunch: true, emergencyLaunchReason: 'Disk full.' });
  await launch();
  expect(screen.getByText(/using an earlier version/)).toBeOnTheScreen();
  await screen.unmount();
  await launch();
  expect(report.mock.calls).toEqual([
    [new Error('The app fell back to the code it was built with. Disk full.')],
  ]);
  report.mockRestore();
});

test('Expo Go is left alone, and settings says so', async () => {
  Object.assign(phone, { isExpoGo: true, permission: { granted: true } });
  await launch();
  defineBackgroundPushTask(() => {});
  expect(screen.getAllByText(/in this version of the app/)).toHaveLength(2);
  expect(screen.queryByRole('button', { name: /notifications|updates/ })).toBeNull();
  expect(notifications.registerTaskAsync).not.toHaveBeenCalled();
  expect(updates.checkForUpdateAsync).not.toHaveBeenCalled();
  expect(sent()).toEqual([]);
});
