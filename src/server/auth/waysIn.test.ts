import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';

import { PASSWORD } from '../testing/testServer.ts';
import { ok, startSignInServer } from '../testing/signInServer.ts';
import { createAuth } from './createAuth.ts';
import { createSignInTicket } from './firstFactors/ticket.ts';

const logged = [];
const stdout = vi.spyOn(process.stdout, 'write').mockImplementation((line) => logged.push(line));
const server = await startSignInServer({}, { LOG_LEVEL: 'debug' });
afterAll(() => server.close().then(() => stdout.mockRestore()));
afterEach(() => vi.useRealTimers());

const secrets = [PASSWORD, server.provider.settings.OIDC_CLIENT_SECRET];
async function post(route, body, client = server.client()) {
  const reply = await client.auth(route, body);
  const { ticket, attempt, challenge, signature, idToken, otp, code } = body;
  const session = reply.headers['set-cookie']?.[0].match(/=([^.]+)\./)?.[1];
  secrets.push(ticket, attempt, challenge, signature, idToken?.token, otp, code, session);
  return reply;
}
const skipSeconds = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
const sessionCount = async ({ id }) =>
  (await server.db.selectFrom('session').select('id').where('userId', '=', id).execute()).length;
const challengeFor = async (user) => (await ok(post(...(await prove.ticket(user))))).challenge;
const secondStep = (challenge, strategy, code, client) =>
  post('two-factor/verify', { challenge, strategy, code }, client);
const successes = (replies) => replies.filter(({ status }) => status === 200);

const { prove } = server;
const ONE_TIME = { ...prove, passkey: (user) => prove.passkey(user, { verified: false }) };
const FIRST_FACTORS = {
  ...ONE_TIME,
  email: ({ email }) => ['sign-in/email', { email, password: PASSWORD }],
  username: () => ['sign-in/username', { username: ' @Sample.User ', password: PASSWORD }],
  phone: ({ phoneNumber }) => ['sign-in/phone-number', { phoneNumber, password: PASSWORD }],
};

const guarded = await server.userWith('phone', 'passkey', 'wallet', 'totp');
await ok(guarded.auth('account/profile', { username: 'sample.user' }));
await ok(guarded.auth('account/password', { password: PASSWORD }));
const plain = await server.userWith('phone', 'passkey', 'wallet');

describe.each(Object.keys(FIRST_FACTORS))('%s', (name) => {
  test('is followed by the enrolled second factor', async () => {
    const client = server.client();
    const before = await sessionCount(guarded);
    const first = await ok(post(...(await FIRST_FACTORS[name](guarded)), client));
    expect(first).toMatchObject({
      status: 'needs_second_factor',
      factors: ['totp', 'backup_code'],
    });
    const { challenge } = first;
    const early = await post('password-reset/complete', { challenge, password: PASSWORD }, client);
    expect(early.json.code).toBe('SIGN_IN_EXPIRED');
    expect(await sessionCount(guarded)).toBe(before);

    // Each time step works once, and the clock goes back after each test.
    skipSeconds(30 * (Object.keys(FIRST_FACTORS).indexOf(name) + 1));
    const second = await ok(secondStep(challenge, 'totp', guarded.totp.generate(), client));
    expect(second.status).toBe(name === 'reset' ? 'needs_new_password' : 'complete');
    expect((await client.session())?.user.id).toBe(name === 'reset' ? undefined : guarded.id);
  });
});

describe.each(Object.keys(ONE_TIME))('%s', (name) => {
  test('works once, even when sent three times at once', async () => {
    const proof = await ONE_TIME[name](plain);
    const replies = await Promise.all([post(...proof), post(...proof), post(...proof)]);
    expect(successes(replies)).toHaveLength(1);
    expect((await post(...proof)).status).toBe(400);
  });

  test('is refused to a banned user', async () => {
    const ban = (bannedAt) =>
      server.db.updateTable('user').set({ bannedAt }).where('id', '=', plain.id).execute();
    await ban(new Date());
    const reply = await post(...(await ONE_TIME[name](plain)));
    await ban(null);
    expect(reply).toMatchObject({ status: 403, json: { code: 'BANNED' } });
  });
});

test('a passkey that verified its user needs no second factor, but only from this site', async () => {
  expect((await ok(post(...(await prove.passkey(guarded))))).status).toBe('complete');
  const elsewhere = await prove.passkey(guarded, { origin: 'https://other.example.com' });
  expect((await post(...elsewhere)).json.code).toBe('INVALID_PASSKEY');
});

test('a deeply nested passkey response is refused like any other', async () => {
  const nested = '['.repeat(40_000) + ']'.repeat(40_000);
  const body = `{"attempt":"none","response":{"id":${nested}}}`;
  expect((await server.client().auth('passkey/verify-authentication', body)).status).toBe(400);
});

test('nothing in Better Auth can create a session by itself', async () => {
  const auth = createAuth({ settings: {}, secret: 's'.repeat(32), db: server.db, log: console });
  const { internalAdapter } = await auth.$context;
  await expect(internalAdapter.createSession(plain.id)).rejects.toThrow('Only advanceSignIn');
});

describe('a second factor', () => {
  test('works once across challenges, and the enrolment code is already spent', async () => {
    const user = await server.userWith('totp');
    const enrolment = await server.db.selectFrom('keelsonSecondFactor').selectAll().execute();
    const timestamp = enrolment.find(({ userId }) => userId === user.id).lastStep * 30_000;
    const again = await secondStep(
      await challengeFor(user),
      'totp',
      user.totp.generate({ timestamp }),
    );
    expect(again.json.fields.code).toMatch(/already used/);

    const codes = {
      totp: user.totp.generate({ timestamp: timestamp + 30_000 }),
      backup_code: ` ${user.backupCodes[0].toUpperCase().replace('-', ' ')} `,
    };
    for (const [strategy, code] of Object.entries(codes)) {
      const challenges = [await challengeFor(user), await challengeFor(user)];
      const replies = await Promise.all(challenges.map((one) => secondStep(one, strategy, code)));
      expect(successes(replies)).toHaveLength(1);
    }
    expect((await user.account()).backupCodesLeft).toBe(9);
  });

  test('is limited across challenges and addresses', async () => {
    const user = await server.userWith('totp');
    const guess = async (code) => secondStep(await challengeFor(user), 'backup_code', code);
    for (let count = 0; count < 10; count++) expect((await guess('not a code')).status).toBe(400);
    const { status, headers } = await guess(user.backupCodes[0]);
    expect(status).toBe(429);
    skipSeconds(Number(headers['retry-after']));
    expect((await guess(user.backupCodes[0])).status).toBe(200);
  });

  test('by phone follows any first factor but a code to that same phone', async () => {
    const user = await server.userWith('phone');
    await ok(user.auth('account/phone-factor/enable'));
    const challenge = await challengeFor(user);
    await ok(post('two-factor/send-otp', { challenge }));
    const reply = await secondStep(challenge, 'phone_code', server.textedCode(user.phoneNumber));
    expect(reply.json.status).toBe('complete');
    expect((await post('two-factor/send-otp', { challenge })).json.code).toBe('SIGN_IN_EXPIRED');

    const byPhone = await ok(post(...(await prove.phoneCode(user))));
    expect(byPhone.factors).toEqual(['backup_code']);
    expect((await post('two-factor/send-otp', byPhone)).status).toBe(403);
  });
});

test('a reset signs other sessions out, ends unfinished sign-ins and tells the owner', async () => {
  const user = await server.userWith();
  const ticket = await prove.ticket(user);
  const { challenge } = await ok(post(...(await prove.reset(user))));
  const body = { challenge, password: PASSWORD, signOutOfOtherSessions: true };
  expect((await post('password-reset/complete', { ...body, password: 'short' })).status).toBe(400);
  expect((await ok(post('password-reset/complete', body))).status).toBe('complete');

  expect(await user.session()).toBeNull();
  expect((await post(...ticket)).json.code).toBe('INVALID_TICKET');
  expect((await post('password-reset/complete', body)).status).toBe(400);
  expect(server.mailTo(user.email)[0].subject).toMatch(/password was changed/);
  expect((await post(...FIRST_FACTORS.email(user))).status).toBe(200);
});

test('password guesses from many addresses are limited together', async () => {
  const guess = () => post('sign-in/username', { username: 'nobody', password: 'a guess' });
  await guess();
  // Each real guess costs a hash, so skip to the end of the allowance.
  const counts = server.db.updateTable('keelsonRateLimit').set({ count: 30 });
  await counts.where('key', 'like', 'spread-password:%').where('count', '=', 1).execute();
  const { status, headers } = await guess();
  expect([status, Number(headers['retry-after']) > 0]).toEqual([429, true]);
});

test.each(['emailCode', 'emailLink', 'oauth', 'idToken'])(
  "%s leaves nothing of a stranger's on a never-verified account",
  async (name) => {
    const stranger = await server.userWith('passkey', 'wallet', 'totp');
    const times = { createdAt: new Date(), updatedAt: new Date() };
    const { id } = stranger;
    const credential = { id, userId: id, accountId: id, providerId: 'credential', password: 'a:b' };
    await server.db
      .insertInto('account')
      .values({ ...credential, ...times })
      .execute();
    await server.db
      .updateTable('user')
      .set({ emailVerified: false })
      .where('id', '=', id)
      .execute();

    const owner = server.client();
    await ok(post(...(await prove[name](stranger)), owner));
    expect(await stranger.session()).toBeNull();
    const details = await owner.account();
    expect(details).toMatchObject({ hasPassword: false, passkeys: [], secondFactors: [] });
    expect(details.connections.map(({ provider }) => provider)).not.toContain('wallet');
  },
);

test('a stranger gets the same answers with or without an account, and creates none', async () => {
  async function probe({ email, phoneNumber }) {
    const { attempt } = await server.startLink(email);
    const replies = [await post('email-link/poll', { attempt })];
    for (const [name, field] of [
      ['emailCode', 'otp'],
      ['reset', 'otp'],
      ['phoneCode', 'code'],
    ]) {
      const [route, body] = await prove[name]({ email, phoneNumber });
      replies.push(
        await post(route, { ...body, [field]: body[field] === '987650' ? '987651' : '987650' }),
      );
    }
    return replies.map(({ status, json }) => ({ status, json }));
  }
  const nobody = { email: server.newEmail(), phoneNumber: '+15555550199' };
  const answers = await probe(nobody);
  expect(answers).toEqual(await probe(await server.userWith('phone')));
  expect(Object.keys(answers[1].json.fields)).toEqual(['code', 'otp']);
  expect([server.mailTo(nobody.email), server.textedCode(nobody.phoneNumber)]).toEqual([
    [],
    undefined,
  ]);
});

describe('an email link', () => {
  test('survives a scanner, and signs in only the device that asked', async () => {
    const user = await server.userWith();
    const device = server.client({ 'user-agent': '<b>Windows</b> Firefox/140' });
    const { attempt, match, open, answer, url } = await server.startLink(user.email, device);
    secrets.push(url.searchParams.get('token'));
    const { text } = await open();
    for (const part of [match, 'Firefox · Windows', 'Yes, sign in']) expect(text).toContain(part);
    expect(text).not.toMatch(/<script|<b>/);
    expect((await open({ 'accept-language': 'ar' })).text).toContain('dir="rtl"');
    expect(await ok(post('email-link/poll', { attempt }, device))).toEqual({ status: 'waiting' });

    expect((await answer('yes')).headers['set-cookie']).toBeUndefined();
    await ok(post('email-link/poll', { attempt }, device));
    expect((await device.session()).user.id).toBe(user.id);
  });

  test.each([
    ['refused', (link) => link.answer('no'), 'LINK_DENIED'],
    ['cancelled', (link) => post('email-link/cancel', link), 'LINK_EXPIRED'],
    ['left too long', () => skipSeconds(601), 'LINK_EXPIRED'],
  ])('that was %s cannot be approved', async (_name, end, code) => {
    const link = await server.startLink((await server.userWith()).email);
    await end(link);
    expect((await link.answer('yes')).status).toBe(410);
    expect(await post('email-link/poll', link)).toMatchObject({ status: 400, json: { code } });
  });

  test('is not offered at a host that the server cannot vouch for', async () => {
    const forger = server.client({ host: 'other.example.com' });
    expect((await forger.auth('email-link/start', plain)).json.code).toBe('METHOD_DISABLED');
    expect((await forger.get('/api/auth/methods')).json.firstFactors).not.toContain('email_link');
  });
});

test('a ticket expires', async () => {
  const ticket = await createSignInTicket(server.db, plain.id, { expiresInSeconds: 5 });
  skipSeconds(6);
  expect((await post('sign-in/ticket', { ticket })).json.code).toBe('INVALID_TICKET');
});

test('no secret used above reached the log', () => {
  const log = logged.join('');
  expect(log).toContain('/api/auth/callback/oidc');
  const words = new Set(log.split(/[^\w-]/));
  const leaked = secrets.filter(
    (secret) => secret && (secret.length > 6 ? log.includes(secret) : words.has(secret)),
  );
  expect(secrets.filter(Boolean).length).toBeGreaterThan(50);
  expect(leaked).toEqual([]);
});
