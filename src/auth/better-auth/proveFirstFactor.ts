import { ApiError } from '../../http';
import type { SignInReply } from '../../wire';
import { cancelled } from '../device/cancelled';
import { devicePasskeys } from '../device/devicePasskeys';
import type { Signers } from '../device/Signers';
import { signWithWallet } from '../device/signWithWallet';
import type { Identifier } from '../flows/identifier';
import type { FirstFactorProof } from '../flows/signInSteps';
import type { AuthClient } from './authClient';
import { visitProvider } from './oauth';

const missing = (what: string) =>
  new ApiError({
    code: 'UNSUPPORTED',
    message: `This device has no ${what}. Give configureAuth one.`,
  });

function withPassword(client: AuthClient, { kind, value }: Identifier, password: string) {
  if (kind === 'email') return client.post('/sign-in/email', { email: value, password });
  if (kind === 'phone')
    return client.post('/sign-in/phone-number', { phoneNumber: value, password });
  return client.post('/sign-in/username', { username: value, password });
}

async function withIdToken(client: AuthClient, provider: string, { idTokens }: Signers) {
  const getIdToken = idTokens?.[provider];
  if (!getIdToken) throw missing(`native sign-in for "${provider}"`);
  const { nonce } = await client.post('/id-token/nonce', {});
  const proof = await getIdToken(nonce);
  if (!proof) throw cancelled();
  return client.post('/sign-in/social', {
    provider,
    idToken: { token: proof.token, nonce },
    name: proof.name,
  });
}

async function withPasskey(client: AuthClient) {
  const { attempt, options } = await client.post('/passkey/sign-in-options', {});
  const response = await devicePasskeys.get(options);
  return client.post('/passkey/verify-authentication', { attempt, response });
}

async function withWallet(client: AuthClient, { wallet }: Signers) {
  if (!wallet) throw missing('wallet');
  const signed = await signWithWallet(wallet, (account) => client.post('/siwe/message', account));
  return client.post('/siwe/verify', signed);
}

export function proveFirstFactor(
  client: AuthClient,
  identifier: Identifier,
  proof: FirstFactorProof,
  signers: Signers,
): Promise<SignInReply> {
  const { value } = identifier;
  switch (proof.strategy) {
    case 'password':
      return withPassword(client, identifier, proof.password);
    case 'email_code':
      return client.post('/sign-in/email-otp', { email: value, otp: proof.code });
    case 'reset_password_email_code':
      return client.post('/password-reset/verify', { email: value, otp: proof.code });
    case 'phone_code':
      return client.post('/phone-number/verify', { phoneNumber: value, code: proof.code });
    case 'ticket':
      return client.post('/sign-in/ticket', { ticket: proof.ticket });
    case 'oauth':
      return visitProvider(client, proof.provider, 'signIn');
    case 'id_token':
      return withIdToken(client, proof.provider, signers);
    case 'passkey':
      return withPasskey(client);
    case 'wallet':
      return withWallet(client, signers);
  }
}
