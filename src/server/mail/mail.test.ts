import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { startMailSink } from '../testing/mailSink.ts';
import { PASSWORD, startTestServer } from '../testing/testServer.ts';

const email = 'name@example.com';
const signUp = (server, headers, address = email) =>
  server.client(headers).post('/api/auth/sign-up/email', { email: address, password: PASSWORD });

describe('by SMTP', () => {
  test("is text and escaped HTML, in the caller's language and direction", async () => {
    const sink = await startMailSink({ disabledCommands: ['STARTTLS'] });
    onTestFinished(sink.close);
    const settings = { PUBLIC_URL: 'https://app.example.com', SMTP_URL: sink.url };
    await using server = await startTestServer({ name: 'Nuts & <b>Bolts' }, settings);
    await signUp(server, { 'accept-language': 'ar' });

    const [mail] = sink.received;
    expect(mail.from).toEqual({ name: 'Nuts & <b>Bolts', address: 'no-reply@app.example.com' });
    expect(mail.text).toContain('أدخل هذا الرمز في Nuts & <b>Bolts');
    expect(mail.html).toContain('<html lang="ar" dir="rtl">');
    expect(mail.html).toContain(mail.text.match(/\d{6}/)[0]);
    expect(mail.html).not.toContain('<b>');
  });

  test('signs in over STARTTLS, reports a bad recipient, and is a 503 when down', async () => {
    const sink = await startMailSink({
      authOptional: false,
      onAuth: ({ password }, _session, done) => done(null, { user: password === 'p@ss#' }),
      onRcptTo: ({ address }, _session, done) =>
        done(address === email ? null : new Error('5.1.1 Unknown')),
    });
    const SMTP_URL = sink.url.replace('//', '//user:p%40ss%23@');
    await using server = await startTestServer(
      {},
      { SMTP_URL, MAIL_FROM: 'Shop <shop@example.com>' },
    );

    await signUp(server);
    expect(sink.received[0].from).toEqual({ name: 'Shop', address: 'shop@example.com' });
    expect((await signUp(server, {}, 'typo@example.com')).json.fields.email).toMatch(
      /can't deliver/,
    );

    await sink.close();
    const unknown = { email: 'unknown@example.com', type: 'email-verification' };
    const resent = await server.client().post('/api/auth/email-otp/send-verification-otp', unknown);
    for (const reply of [await signUp(server), resent]) {
      expect(reply).toMatchObject({ status: 503, json: { code: 'MAIL_UNAVAILABLE' } });
    }
  });
});

describe('the development mailbox', () => {
  const development = { NODE_ENV: 'development', SMTP_URL: '' };
  const open = (server, headers) =>
    server.client({ 'x-forwarded-for': '127.0.0.1' }).get('/api/dev/mailbox', headers);

  test('shows what the terminal shows, newest first', async () => {
    const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    onTestFinished(() => stdout.mockRestore());
    await using server = await startTestServer({ name: '<b>App' }, development);
    await signUp(server, {}, 'first@example.com');
    await signUp(server);

    const { json } = await open(server, { accept: 'application/json' });
    expect(json.map(({ to }) => to)).toEqual([email, 'first@example.com']);
    const [code] = json[0].text.match(/\d{6}/);
    expect(stdout).toHaveBeenLastCalledWith(expect.stringContaining(code));
    const { text } = await open(server, { host: 'localhost:8081' });
    expect(text).toContain(`${code} is your &lt;b&gt;App code`);
  });

  test.each([
    ['the LAN', {}, { 'x-forwarded-for': '192.168.1.9' }],
    ['a tunnel or a rebound name', {}, { host: 'localhost.example.com' }],
    ['an unlisted proxy', { TRUSTED_PROXIES: '' }, { 'x-forwarded-for': '192.168.1.9' }],
    ['anyone when NODE_ENV is unset', { NODE_ENV: undefined }, {}],
    ['anyone when NODE_ENV is test', { NODE_ENV: 'test' }, {}],
  ])('is closed to %s', async (_name, settings, headers) => {
    await using server = await startTestServer({}, { ...development, ...settings });
    expect((await open(server, headers)).status).toBe(404);
  });
});
