import { CryptoDigestAlgorithm, digestStringAsync, randomUUID } from 'expo-crypto';

import { callSdk } from './callSdk';
import { readGrant } from './grant';
import type { Project } from './project';

export const newSecret = () => `${randomUUID()}${randomUUID()}`;

export const sha256Hex = (text: string) => digestStringAsync(CryptoDigestAlgorithm.SHA256, text);

/** Without WebCrypto, as on Hermes, the SDK would use `Math.random` and send the secret as it is. */
export async function newChallenge() {
  const verifier = newSecret();
  const digest = await sha256Hex(verifier);
  const bytes = digest.replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16)));
  const challenge = btoa(bytes).replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
  return { verifier, fields: { code_challenge: challenge, code_challenge_method: 's256' } };
}

export async function exchangeCode(project: Project, code: string, verifier: string) {
  const reply = await callSdk(project, (sdk) => sdk.exchangeCodeForSession(code), { verifier });
  return readGrant(reply.session);
}
