import type { WebAuthnJson } from '../../wire';
import { cancelled } from './cancelled';
import type { Passkeys } from './Passkeys';

async function perform(
  ceremony: 'startRegistration' | 'startAuthentication',
  options: WebAuthnJson,
) {
  const library = await import('@simplewebauthn/browser');
  try {
    return { ...(await library[ceremony]({ optionsJSON: options as never })) };
  } catch (error) {
    throw (error as Error).name === 'NotAllowedError' ? cancelled(error) : error;
  }
}

export const devicePasskeys: Passkeys = {
  // WebAuthn needs a secure page whose host is a name and not an address.
  isSupported: () => 'PublicKeyCredential' in globalThis && !/^[\d.]+$|^\[/.test(location.hostname),
  create: (options) => perform('startRegistration', options),
  get: (options) => perform('startAuthentication', options),
};
