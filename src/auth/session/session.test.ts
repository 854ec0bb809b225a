import { fakeAuthServer, hang, html, json, offline } from '../testing/fakeAuthServer';
import { API_URL, launch, wipeDevice } from '../testing/launch';

jest.mock('expo-router', () => ({}));

let server;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  jest.clearAllTimers();
  wipeDevice();
  server = fakeAuthServer();
});

async function signedInApp() {
  const app = await launch();
  await app.signIn();
  return app;
}

describe('a cold start', () => {
  test('with no session is signed out without asking the server', async () => {
    const app = await launch();
    expect(app.state().status).toBe('signedOut');
    expect(server.requests).toEqual([]);
  });

  test.each([
    ['is offline', offline],
    ['hangs', hang],
    ['meets a 500', () => json({ code: 'INTERNAL', message: 'Broken.' }, 500)],
    ['meets a captive portal', () => html()],
    ["meets a proxy's 401", () => html(401)],
    ["meets a portal's JSON", () => json({ captive: true })],
  ])('that %s stays signed in', async (_, fault) => {
    await signedInApp();
    server.fault = fault;
    const app = await launch({ waitMs: 20_000 });
    expect(app.statuses).toEqual(['loading', 'signedIn']);
    expect(app.state().session.user.email).toBe('name@example.com');
  });

  test('with a revoked session never shows it as signed in', async () => {
    await signedInApp();
    server.sessions.clear();
    expect((await launch()).statuses).toEqual(['loading', 'signedOut']);
  });

  test('retries a keychain read that throws', async () => {
    await signedInApp();
    const before = () =>
      require('expo-secure-store').getItemAsync.mockRejectedValueOnce(new Error('locked'));
    expect((await launch({ before })).state().status).toBe('signedIn');
  });

  test('that can know nothing reports why, and recovers on a retry', async () => {
    await signedInApp();
    let unlock;
    function before() {
      const read = require('expo-secure-store').getItemAsync;
      const working = read.getMockImplementation();
      read.mockRejectedValue(new Error('locked'));
      unlock = () => read.mockImplementation(working);
    }
    const app = await launch({ before });
    expect(app.state()).toMatchObject({ status: 'loading', launchError: { message: 'locked' } });

    unlock();
    await app.refreshSession();
    expect(app.state()).toMatchObject({ status: 'signedIn', launchError: null });
  });

  test('restores a session of over 2,048 bytes', async () => {
    server.user = { name: 'ن'.repeat(3000) };
    await signedInApp();
    server.fault = offline;
    expect((await launch()).state().session.user.name).toBe('ن'.repeat(3000));
  });

  test('after a reinstall revokes the session that the keychain kept', async () => {
    await signedInApp();
    device.keyValues.clear();
    expect((await launch()).state().status).toBe('signedOut');
    expect(server.sessions.size).toBe(0);
  });
});

describe('signing out', () => {
  test('works offline, lasts, and revokes on reconnect', async () => {
    const app = await signedInApp();
    server.fault = offline;
    await app.signOut();
    expect(app.state()).toMatchObject({ status: 'signedOut', endedBy: 'user' });

    const next = await launch();
    expect(next.state().status).toBe('signedOut');
    expect(server.sessions.size).toBe(1);

    server.fault = null;
    await jest.advanceTimersByTimeAsync(60_000);
    expect(server.sessions.size).toBe(0);
  });

  test('holds when the keychain refuses the write', async () => {
    const app = await signedInApp();
    server.fault = offline;
    require('expo-secure-store').setItemAsync.mockRejectedValue(new Error('busy'));
    await app.signOut();
    expect((await launch()).state().status).toBe('signedOut');
  });

  test('wipes what the account stored, and ignores its late writes', async () => {
    const app = await signedInApp();
    const own = require('./accountStorage').accountStorage(app.state().session.user.id);
    own.setItem('cache', 'private');
    expect(own.getItem('cache')).toBe('private');
    await app.signOut();
    own.setItem('cache', 'private, and late');
    expect([...device.keyValues.values()].join()).not.toContain('private');
  });

  test('is not undone by an answer that arrives late', async () => {
    const app = await signedInApp();
    const [session] = server.sessions.values();
    let answer;
    server.fault = () => new Promise((resolve) => (answer = resolve));
    const refreshing = app.refreshSession();
    await jest.advanceTimersByTimeAsync(1);
    server.fault = null;
    await app.signOut();
    answer(json(session));
    await refreshing;

    expect(app.state().status).toBe('signedOut');
    expect((await launch()).state().status).toBe('signedOut');
  });
});

test('a "no" about the session that signing in again has replaced ends nothing', async () => {
  const app = await signedInApp();
  const signIn = server.routes['/api/auth/sign-in/email'];
  server.routes['/api/auth/sign-in/email'] = async (request) => {
    server.sessions.clear();
    void app.refreshSession();
    await new Promise((resolve) => setTimeout(resolve, 100));
    return signIn(request);
  };
  void app.signIn();
  await jest.advanceTimersByTimeAsync(200);
  expect(app.statuses).toEqual(['loading', 'signedOut', 'signedIn']);
  expect(app.state().session.id).toBe('session of token-2');
});

describe('the authorised fetch', () => {
  async function signedInFetch() {
    const app = await signedInApp();
    server.routes['/api/things'] = ({ session }) =>
      session ? json(['thing']) : json({ code: 'UNAUTHENTICATED', message: 'Sign in.' }, 401);
    server.requests.length = 0;
    const { createApiFetch } = require('../../data/fetch/createApiFetch');
    return { app, apiFetch: createApiFetch({ apiUrl: API_URL, language: () => 'ar' }) };
  }

  test("sends credentials to the app's own API and nowhere else", async () => {
    const { apiFetch } = await signedInFetch();
    expect(await (await apiFetch('/api/things')).json()).toEqual(['thing']);
    await apiFetch('http://127.0.0.1:30001/api/things').catch(() => {});
    expect(server.requests.map(({ token }) => token)).toEqual(['token-1', undefined]);
    expect(server.requests[0].headers.get('Accept-Language')).toBe('ar');
  });

  test('asks once about twenty refused requests, and then ends the session', async () => {
    const { app, apiFetch } = await signedInFetch();
    server.sessions.clear();
    const results = await Promise.allSettled(
      Array.from({ length: 20 }, () => apiFetch('/api/things')),
    );
    expect(results.map(({ reason }) => reason.code)).toEqual(Array(20).fill('UNAUTHENTICATED'));
    expect(server.count('/api/auth/get-session')).toBe(1);
    expect(app.state()).toMatchObject({ status: 'signedOut', endedBy: 'server' });
  });

  test.each([
    ['NETWORK', offline],
    ['TIMEOUT', hang],
    ['BAD_RESPONSE', () => html()],
    ['BAD_RESPONSE', () => html(401)],
  ])('rejects with %s and keeps the session', async (code, fault) => {
    const { app, apiFetch } = await signedInFetch();
    server.fault = fault;
    const failure = apiFetch('/api/things').catch((error) => error);
    await jest.advanceTimersByTimeAsync(20_000);
    expect(await failure).toMatchObject({ name: 'ApiError', code });
    expect(app.state().status).toBe('signedIn');
  });
});
