import { AppleAuthenticationScope, signInAsync } from 'expo-apple-authentication';

import type { GetIdToken, Signers } from './Signers';

const apple: GetIdToken = async (nonce) => {
  try {
    const { identityToken, fullName } = await signInAsync({
      nonce,
      requestedScopes: [AppleAuthenticationScope.EMAIL, AppleAuthenticationScope.FULL_NAME],
    });
    // Apple gives the name once, beside the token and not in it.
    const name = [fullName?.givenName, fullName?.familyName].filter(Boolean).join(' ');
    return identityToken ? { token: identityToken, name: name || undefined } : null;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_REQUEST_CANCELED') return null;
    throw error;
  }
};

export const builtInSigners = (): Signers => ({ idTokens: { apple } });
