import { Address, Hex, PersonalMessage, Secp256k1, Signature } from 'ox';
import { URI } from 'otpauth';

import { createSignInTicket } from '../auth/firstFactors/ticket.ts';
import { createAuthenticator } from './authenticator.ts';
import { startOidcProvider } from './oidcProvider.ts';
import { startTestServer } from './testServer.ts';

export function createWallet() {
  const privateKey = Secp256k1.randomPrivateKey();
  function sign(message) {
    const payload = PersonalMessage.getSignPayload(Hex.fromString(message));
    return Signature.toHex(Secp256k1.sign({ payload, privateKey }));
  }
  return { address: Address.fromPublicKey(Secp256k1.getPublicKey({ privateKey })), sign };
}

/** The body of a reply that has to succeed. */
export async function ok(request) {
  const { status, json, text } = await request;
  if (status !== 200) throw new Error(`Expected 200, got ${status}: ${text}`);
  return json;
}

/** A server with every way in, and each one's steps up to the request that spends its proof. */
export async function startSignInServer(definition = {}, settings = {}) {
  const provider = await startOidcProvider();
  const texts = [];
  const server = await startTestServer(
    { scheme: 'sample', sms: async (message) => void texts.unshift(message), ...definition },
    { ...provider.settings, WALLET_SIGN_IN: 'true', ...settings },
  );
  const call = (route, body) => ok(server.client().auth(route, body));
  const textedCode = (number) => texts.find(({ to }) => to === number)?.text.match(/\d{6}/)[0];
  let phones = 0;

  async function mailedCode(email, type) {
    await call('email-otp/send-verification-otp', { email, type });
    return { email, otp: server.codeFor(email) };
  }

  async function startLink(email, client = server.client()) {
    const started = await ok(client.auth('email-link/start', { email }));
    const url = URL.parse(server.mailTo(email)[0]?.text.match(/http\S+/)?.[0] ?? '');
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    const answer = (word) =>
      server.client().post(url.pathname, `${url.search.slice(1)}&answer=${word}`, form);
    const open = (headers) => server.client().get(url.pathname + url.search, headers);
    return { ...started, url, open, answer };
  }

  async function visitProvider(form, options, client = server.client()) {
    const body = { provider: 'oidc', returnTo: '/sign-in', ...options };
    const { attempt, url } = await ok(client.auth('oauth/start', body));
    const { pathname, search } = await provider.authorize(url, form);
    const reply = await server.client().get(pathname + search);
    const back = new URL(reply.headers.location);
    const proof = { attempt, code: back.searchParams.get('auth_code') };
    return { url, callback: pathname + search, reply, back, proof };
  }

  async function signedMessage(wallet) {
    const { message } = await call('siwe/message', { walletAddress: wallet.address, chainId: 1 });
    return { message, signature: wallet.sign(message) };
  }

  const prove = {
    emailCode: async ({ email }) => ['sign-in/email-otp', await mailedCode(email, 'sign-in')],
    reset: async ({ email }) => [
      'password-reset/verify',
      await mailedCode(email, 'forget-password'),
    ],
    ticket: async ({ id }) => [
      'sign-in/ticket',
      { ticket: await createSignInTicket(server.db, id) },
    ],
    wallet: async ({ wallet }) => ['siwe/verify', await signedMessage(wallet)],
    oauth: async ({ email }) => ['oauth/exchange', (await visitProvider({ login: email })).proof],
    async emailLink({ email }) {
      const { attempt, answer } = await startLink(email);
      await answer('yes');
      return ['email-link/poll', { attempt }];
    },
    async phoneCode({ phoneNumber }) {
      await call('phone-number/send-otp', { phoneNumber });
      return ['phone-number/verify', { phoneNumber, code: textedCode(phoneNumber) }];
    },
    async idToken({ email }, claims, key) {
      const { nonce } = await call('id-token/nonce');
      const token = await provider.idToken(email, { nonce, ...claims }, key);
      return ['sign-in/social', { provider: 'oidc', idToken: { token, nonce } }];
    },
    async passkey({ authenticator }, how) {
      const { attempt, options } = await call('passkey/sign-in-options');
      const response = authenticator.get(options, how);
      return ['passkey/verify-authentication', { attempt, response }];
    },
  };

  const add = {
    async phone(user) {
      const phoneNumber = `+1555555${String(100 + phones++).padStart(4, '0')}`;
      await ok(user.auth('account/phone/start', { phoneNumber }));
      await ok(user.auth('account/phone/verify', { phoneNumber, code: textedCode(phoneNumber) }));
      user.phoneNumber = phoneNumber;
    },
    async passkey(user) {
      user.authenticator = createAuthenticator(server.origin);
      const { attempt, options } = await ok(user.auth('account/passkey/options'));
      const response = user.authenticator.create(options);
      await ok(user.auth('account/passkey/add', { attempt, response }));
    },
    async wallet(user) {
      user.wallet = createWallet();
      await ok(user.auth('account/wallet/add', await signedMessage(user.wallet)));
    },
    async totp(user) {
      user.totp = URI.parse((await ok(user.auth('account/totp/start'))).uri);
      const reply = await ok(user.auth('account/totp/verify', { code: user.totp.generate() }));
      user.backupCodes = reply.backupCodes;
    },
  };

  /** A signed-in account that has added the named things. */
  async function userWith(...things) {
    const user = await server.byTicket();
    for (const thing of things) await add[thing](user);
    return user;
  }

  async function close() {
    await server.close();
    await provider.close();
  }

  const steps = { prove, add, userWith, startLink, visitProvider, signedMessage };
  return { ...server, ...steps, provider, texts, textedCode, close, [Symbol.asyncDispose]: close };
}
