import { requireOptionalNativeModule } from 'expo';

import type { WebAuthnJson } from '../../wire';
import { cancelled } from './cancelled';
import type { Passkeys } from './Passkeys';

type Ceremony = (options: WebAuthnJson) => Promise<WebAuthnJson | null>;

/** The native half of `react-native-passkeys`, which only a development build can have. */
const native = requireOptionalNativeModule<{
  isSupported(): boolean;
  create: Ceremony;
  get: Ceremony;
}>('ReactNativePasskeys');

async function perform(ceremony: 'create' | 'get', options: WebAuthnJson) {
  const response = await native?.[ceremony](options).catch((error: unknown) => {
    throw /cancel/i.test(String(error)) ? cancelled(error) : error;
  });
  if (!response) throw cancelled();
  return response;
}

export const devicePasskeys: Passkeys = {
  isSupported: () => native?.isSupported() ?? false,
  create: (options) => perform('create', options),
  get: (options) => perform('get', options),
};
